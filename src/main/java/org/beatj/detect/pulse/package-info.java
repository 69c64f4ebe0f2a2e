/**
 * The detector for smooth signals: brightness, motion, calcium or a pulse wave. It smooths the
 * signal at many scales, and keeps the peaks of the scale at which they are least like those of
 * noise. It has no model and no species.
 */
package org.beatj.detect.pulse;
