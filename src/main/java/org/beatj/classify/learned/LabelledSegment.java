package org.beatj.classify.learned;

import java.util.Map;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Species;
import org.beatj.classify.atrial.AtrialInput;
import org.beatj.nn.Operations;

/**
 * All that the classifier has worked out about up to 35 minutes of a recording, for the steps that
 * build on it. It includes some beats of the neighbouring segments. The last index of an array is
 * the beat, from {@link #first()} on. Arrays are shared, and must not be changed.
 */
public final class LabelledSegment {
  final EcgSegment ecg;
  final QrsClustering clustering;
  final LabelDecoder decoder;

  private final int first;
  private final BeatFeatures features;
  private final float[][] embedding;

  LabelledSegment(EcgSegment ecg, int first, BeatNetwork network, Species species) {
    this.ecg = ecg;
    this.first = first;
    clustering = new QrsClustering(ecg);
    features = BeatFeatures.of(clustering);
    embedding = network.embed(features, Operations.INFERENCE);
    float[][] scores = network.scores(embedding, Operations.INFERENCE);
    PacingEvidence.apply(features.allowsQ, scores);
    decoder = new LabelDecoder(scores, features.intervals());
    if (species != Species.HUMAN) {
      LabileSinus.correct(ecg, decoder.labels, decoder.confidences);
    }
  }

  /** Returns the index among the recording's beats of this segment's beat 0. */
  public int first() {
    return first;
  }

  /** Returns the samples by lead, at 125 Hz in a human, scaled so that a QRS complex is 1 high. */
  public float[][] signals() {
    return ecg.signals;
  }

  /** Returns where in the signals the centre of each QRS complex is. */
  public double[] positions() {
    return ecg.positions;
  }

  /** Returns whether the interval before each beat is known. */
  public boolean[] joined() {
    return ecg.joined;
  }

  /** Returns by lead how much it counts, by its noise. A beat's weights add up to 1. */
  public float[][] leadWeights() {
    return features.weights;
  }

  /** Returns the features of one lead by name. */
  public Map<String, float[]> leadFeatures(int lead) {
    return features.leads[lead].asMap();
  }

  /** Returns the features that all leads share by name. */
  public Map<String, float[]> timingFeatures() {
    return features.timing.asMap();
  }

  /** Returns the network's last hidden layer by channel, of which its scores are weighted sums. */
  public float[][] embedding() {
    return embedding;
  }

  /** Returns the probabilities by the ordinal of a class. */
  public float[][] probabilities() {
    return decoder.probabilities;
  }

  /** Returns the labels. */
  public BeatClass[] labels() {
    return decoder.labels;
  }

  /** Returns what the search for atrial fibrillation sees of it. */
  public AtrialInput atrialInput() {
    float[] normal = timingFeatures().get("is_normal");
    return new AtrialInput(
        signals(),
        positions(),
        joined(),
        leadWeights(),
        this::leadFeatures,
        normal,
        probabilities()[BeatClass.S.ordinal()]);
  }
}
