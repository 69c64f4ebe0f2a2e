/**
 * Gathers what goes on inside the real-time methods, for plots. It is no API, and may change in any
 * release.
 */
package org.beatj.analysis.stages;
