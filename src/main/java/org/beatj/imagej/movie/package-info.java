/**
 * Movies in ImageJ: stacks and files as input, ROIs as regions, and the link from chart to frame.
 */
package org.beatj.imagej.movie;
