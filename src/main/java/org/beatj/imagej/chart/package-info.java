/** Pages of ECG paper as a virtual stack, drawn on demand. This package is no API. */
package org.beatj.imagej.chart;
