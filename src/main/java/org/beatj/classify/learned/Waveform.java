package org.beatj.classify.learned;

import static org.beatj.classify.learned.Column.TINY;

import org.beatj.nn.Vectors;

/** One window of signal for each beat: its own, or a mean that it is compared with. */
final class Waveform {
  final Column energy;

  /** A column for each sample of the window. */
  private final Column[] samples;

  /** Where in the columns each beat's window is, or null if at the beat's own place. */
  private final int[] places;

  /** Takes a column for each sample of the window. */
  Waveform(Column[] samples) {
    float[] sum = new float[samples[0].size()];
    for (Column sample : samples) {
      Vectors.addProduct(sample.values, sample.values, sum);
    }
    this.samples = samples;
    energy = new Column(sum);
    places = null;
  }

  private Waveform(Waveform windows, int[] places) {
    samples = windows.samples;
    energy = windows.energy.pick(places);
    this.places = places;
  }

  /** Gives each beat one of these windows. */
  Waveform pick(int[] newPlaces) {
    return new Waveform(this, newPlaces);
  }

  /** Returns how each of these windows changes if its wave comes one point earlier. */
  Waveform slopes() {
    Column[] slopes = new Column[samples.length];
    for (int i = 0; i < slopes.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(slopes.length - 1, i + 1);
      slopes[i] = samples[after].minus(samples[before]).times(before == i || after == i ? 0 : 0.5f);
    }
    return new Waveform(slopes);
  }

  Waveform mean(TemplateMeans means) {
    return new Waveform(means.of(samples));
  }

  /** Compares these windows with others, which were picked for them. */
  Similarity against(Waveform other) {
    float[] dot = new float[energy.size()];
    for (int i = 0; i < samples.length; i++) {
      Column own = places == null ? samples[i] : samples[i].pick(places);
      addPicked(own.values, other.samples[i].values, other.places, dot);
    }
    return new Similarity(new Column(dot), energy, other.energy);
  }

  private static void addPicked(float[] own, float[] others, int[] places, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += own[i] * others[places[i]];
    }
  }

  /** How alike two windows are, for each beat. */
  static final class Similarity {
    private final Column dot;
    private final Column energy;
    private final Column otherEnergy;

    private Similarity(Column dot, Column energy, Column otherEnergy) {
      this.dot = dot;
      this.energy = energy;
      this.otherEnergy = otherEnergy;
    }

    /** Returns the similarity of the windows that these and those make together. */
    Similarity and(Similarity those) {
      return new Similarity(
          dot.plus(those.dot), energy.plus(those.energy), otherEnergy.plus(those.otherEnergy));
    }

    Column correlation() {
      return dot.over(energy.times(otherEnergy).root().plus(TINY));
    }

    /** Returns the logarithm of what the correlation lacks to 1, which spreads close matches. */
    Column dissimilarity() {
      return Column.filled(dot.size(), 1.004f).minus(correlation()).log();
    }

    /** Returns the sum of the squared differences. */
    Column distance() {
      return energy.plus(otherEnergy).plus(-2, dot).abs();
    }

    /** Returns how many times the other window is in this one. */
    Column multiple() {
      return dot.over(otherEnergy.plus(TINY));
    }

    /** Returns the logarithm of the ratio of the energies. */
    Column growth() {
      return energy.logOver(otherEnergy);
    }
  }
}
