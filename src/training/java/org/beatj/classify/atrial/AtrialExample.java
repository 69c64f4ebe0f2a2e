package org.beatj.classify.atrial;

/**
 * The beats of a record, with a label of 1 for those in fibrillation or flutter and else 0.
 *
 * @param features without leads if the record has only the times of its beats
 * @param fold that of its patient
 */
record AtrialExample(AtrialFeatures features, int[] labels, int fold) {}
