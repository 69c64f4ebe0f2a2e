/**
 * The default classifier, which docs/classifier.md describes. It is no API: ask for it by its key,
 * {@code beatj}.
 *
 * <p>A {@code Strip} is up to 35 minutes of the recording at the internal rate. Its beats are
 * aligned and grouped into {@code Shapes}, and the patient's {@code Normal} shape is chosen. {@code
 * LeadFeatures} and {@code RhythmFeatures} describe each beat relative to that, and a small {@code
 * Network} labels the whole sequence. The {@code Gallery} numbers the shapes across strips.
 *
 * <p>Times in comments are a human's. The model is trained on these very features, so any change to
 * them calls for training it again.
 */
package org.beatj.classify.learned;
