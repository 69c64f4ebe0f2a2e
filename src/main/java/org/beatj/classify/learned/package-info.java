/**
 * BeatJ's own classifier, whose key is {@code beatj}.
 *
 * <p>An {@code EcgSegment} is up to 35 minutes of the recording at the internal rate. {@code
 * QrsClustering} aligns its beats and groups them by shape, and {@code NormalClusters} picks the
 * patient's normal one. {@code LeadFeatures} and {@code TimingFeatures} describe each beat relative
 * to that, the {@code BeatNetwork} scores the whole sequence, and the {@code LabelDecoder} chooses
 * the labels. The {@code ClusterMerger} numbers the clusters across segments.
 *
 * <p>Times in comments are a human's. The model is trained on these very features, so any change to
 * them calls for training it again.
 */
package org.beatj.classify.learned;
