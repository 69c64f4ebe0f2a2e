/**
 * Repeats the experiments of the papers whose methods BeatJ offers. The steps of their protocols
 * that need the reference labels live here alone. It is no API, and may change in any release.
 */
package org.beatj.analysis.papers;
