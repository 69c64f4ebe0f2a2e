package org.beatj.classify.guided;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.classify.learned.LabelledSegment;
import org.beatj.classify.learned.LearnedClassifier;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;

/** Takes the traits of beats from a run of the default classifier. Samples are its segments'. */
final class TraitExtraction {
  /** The waves are compared in the least noisy leads. The embedding has seen all. */
  private static final int MOST_LEADS = 3;

  private static final int QRS_START = -8;
  private static final int QRS_SLOPES = 19;
  private static final int P_START = -32;
  private static final int P_POINTS = 12;

  /** Keeps ratios of probabilities, and of energies of a flat lead, in range. */
  private static final float TINY = 1e-5f;

  private final BeatTraits traits;
  private int[] leads;
  private int filled;

  private TraitExtraction(BeatTraits traits) {
    this.traits = traits;
  }

  static BeatTraits run(
      LearnedClassifier classifier, Recording recording, Beats positions, MethodContext context) {
    BeatTraits traits = new BeatTraits(positions, context.species());
    Beats measured =
        classifier.classify(recording, positions, context, new TraitExtraction(traits)::take);
    for (int i = 0; i < measured.size(); i++) {
      double width = measured.get(i).widthMs() / context.species().waveScale();
      traits.put(Trait.QRS_WIDTH, i, 2, log((width + 20) / 120));
    }
    return traits;
  }

  private void take(LabelledSegment segment) {
    double[] weights = Arrays.stream(segment.leadWeights()).mapToDouble(this::mean).toArray();
    if (leads == null) {
      leads =
          IntStream.range(0, weights.length)
              .boxed()
              .sorted(Comparator.comparingDouble(lead -> -weights[lead]))
              .limit(MOST_LEADS)
              .mapToInt(lead -> lead)
              .toArray();
    }
    double total = Arrays.stream(leads).mapToDouble(lead -> weights[lead]).sum() + TINY;
    double[] shares = Arrays.stream(leads).mapToDouble(lead -> weights[lead] / total).toArray();
    float[][] pWaves = pWaves(segment);
    // Two segments share their overlap, so that no beat is taken from the edge of one.
    int from = Math.max(0, (filled - segment.first()) / 2);
    for (int b = from; b < pWaves.length; b++) {
      takeQrs(segment, b, shares);
      traits.put(Trait.P_WAVE, segment.first() + b, 1 / 3.0, pWaves[b]);
      takeClassifiersView(segment, b);
      takeTiming(segment.timingFeatures(), b, segment.first() + b);
    }
    filled = segment.first() + pWaves.length;
  }

  private double mean(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).average().orElse(0);
  }

  private void takeQrs(LabelledSegment segment, int b, double[] shares) {
    float[] slopes = new float[leads.length * QRS_SLOPES];
    float[] sizes = new float[leads.length];
    double total = 0.001;
    for (int l = 0; l < leads.length; l++) {
      float[] signal = segment.signals()[leads[l]];
      double weight = Math.sqrt(shares[l]);
      double energy = 0.001;
      for (int k = 0; k < QRS_SLOPES; k++) {
        double at = segment.positions()[b] + QRS_START + k;
        float slope = sample(signal, at + 1) - sample(signal, at - 1);
        slopes[l * QRS_SLOPES + k] = (float) (weight * slope);
        energy += slope * slope;
      }
      sizes[l] = (float) (weight * log(energy));
      total += shares[l] * energy;
    }
    traits.put(Trait.QRS_SHAPE, segment.first() + b, 2 / Math.sqrt(total), slopes);
    traits.put(Trait.QRS_SIZE, segment.first() + b, 1, sizes);
  }

  /** Returns by beat the P windows of all leads, each over its usual change between two beats. */
  private float[][] pWaves(LabelledSegment segment) {
    double[] positions = segment.positions();
    float[][] waves = new float[positions.length][leads.length * P_POINTS];
    for (int l = 0; l < leads.length; l++) {
      float[][] windows = new float[positions.length][];
      float[] changes = new float[positions.length];
      for (int b = 0; b < positions.length; b++) {
        windows[b] = pWindow(segment.signals()[leads[l]], positions[b]);
        for (int k = 0; b > 0 && k < P_POINTS; k++) {
          float change = windows[b][k] - windows[b - 1][k];
          changes[b] += change * change;
        }
      }
      Arrays.sort(changes);
      double unit = Math.sqrt(leads.length * (changes[changes.length / 2] + 10 * TINY));
      for (int b = 0; b < positions.length; b++) {
        for (int k = 0; k < P_POINTS; k++) {
          waves[b][l * P_POINTS + k] = (float) (windows[b][k] / unit);
        }
      }
    }
    return waves;
  }

  /** Returns the means of pairs of samples, without the straight line that fits them best. */
  private static float[] pWindow(float[] signal, double position) {
    float[] window = new float[P_POINTS];
    float middle = (P_POINTS - 1) / 2f;
    float level = 0;
    float slope = 0;
    for (int k = 0; k < P_POINTS; k++) {
      double at = position + P_START + 2 * k;
      window[k] = (sample(signal, at) + sample(signal, at + 1)) / 2;
      level += window[k] / P_POINTS;
      slope += window[k] * (k - middle) * 12 / (P_POINTS * (P_POINTS * P_POINTS - 1));
    }
    for (int k = 0; k < P_POINTS; k++) {
      window[k] -= level + slope * (k - middle);
    }
    return window;
  }

  private void takeClassifiersView(LabelledSegment segment, int b) {
    int beat = segment.first() + b;
    float[][] embedding = segment.embedding();
    traits.put(Trait.EMBEDDING, beat, 1 / Math.sqrt(embedding.length), ofBeat(embedding, b, 0));
    float[] classes = ofBeat(segment.probabilities(), b, TINY);
    traits.putProbabilities(beat, classes);
    traits.put(
        Trait.S_ODDS,
        beat,
        1 / 8.0,
        log(classes[BeatClass.S.ordinal()] / classes[BeatClass.N.ordinal()]));
    float[] previous = ofBeat(segment.probabilities(), Math.max(0, b - 1), 0);
    traits.put(
        Trait.PREVIOUS_CLASS,
        beat,
        1,
        previous[BeatClass.S.ordinal()],
        previous[BeatClass.V.ordinal()]);
  }

  private static float[] ofBeat(float[][] channels, int b, float plus) {
    float[] values = new float[channels.length];
    for (int c = 0; c < channels.length; c++) {
      values[c] = channels[c][b] + plus;
    }
    return values;
  }

  private void takeTiming(Map<String, float[]> features, int b, int beat) {
    traits.put(Trait.RR, beat, 3, features.get("rr")[b]);
    traits.put(Trait.RR_TO_MEDIAN, beat, 0.5, features.get("rr_to_median")[b]);
    traits.put(Trait.RR_TO_SINUS, beat, 0.5, features.get("rr_to_sinus_past")[b]);
    traits.put(Trait.NEXT_TO_RR, beat, 0.5, features.get("next_to_rr")[b]);
  }

  private static float sample(float[] signal, double at) {
    int before = (int) at;
    return signal[before] + (float) (at - before) * (signal[before + 1] - signal[before]);
  }

  private static float log(double value) {
    return (float) StrictMath.log(value);
  }
}
