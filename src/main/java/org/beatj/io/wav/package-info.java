/** WAV files, as sound cards record an ECG. Use {@link org.beatj.io.Recordings}. */
package org.beatj.io.wav;
