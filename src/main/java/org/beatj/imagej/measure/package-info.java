/** Measures as ImageJ's tables and plots. It is no API, and may change. */
package org.beatj.imagej.measure;
