/**
 * Recordings from what is already in ImageJ: an image, a plot, a table, or a script's own samples.
 * This package is no API.
 */
package org.beatj.imagej.input;
