package org.beatj.detect.sequence;

/**
 * Some seconds of one lead. The last index is the second.
 *
 * @param fibrillating 1 in fibrillation, 0 outside it, or unlabelled
 * @param beating 1 where the heart beats visibly, 0 where not, or unlabelled
 * @param fold that of its patient, or one that is never held out
 */
record VentricularExample(float[][] features, int[] fibrillating, int[] beating, int fold) {}
