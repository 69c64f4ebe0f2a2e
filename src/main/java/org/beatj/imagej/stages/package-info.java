/** Plots of what goes on inside the published methods. It is no API. */
package org.beatj.imagej.stages;
