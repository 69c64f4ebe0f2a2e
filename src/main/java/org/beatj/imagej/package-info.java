/**
 * A recording and its beats inside ImageJ: the {@link org.beatj.imagej.EcgDocument} behind an
 * image, with the overlay and the table that follow it.
 *
 * <p>This package and its sub-packages are no API: their classes are public only for BeatJ's own
 * commands, and may change in any release. Scripts use {@link org.beatj.command}.
 */
package org.beatj.imagej;
