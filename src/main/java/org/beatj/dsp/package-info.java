/**
 * Signal processing on primitive blocks. A {@link org.beatj.dsp.Wave} grows as samples arrive, and
 * the waves that filters derive from it grow with it. This package serves BeatJ's own methods.
 */
package org.beatj.dsp;
