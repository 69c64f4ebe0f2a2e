/**
 * What follows from the beats alone: heart rate, heart rate variability and rhythm events. Start at
 * {@link org.beatj.measure.Measures} and {@link org.beatj.measure.RhythmEvents}.
 */
package org.beatj.measure;
