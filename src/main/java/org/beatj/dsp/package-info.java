/**
 * Signal processing on primitive blocks. A {@link org.beatj.dsp.Wave} grows as samples arrive, and
 * the waves that filters derive from it grow with it. Wave is what a streaming method of another
 * jar builds on; the other classes are no API, and may change in any release.
 */
package org.beatj.dsp;
