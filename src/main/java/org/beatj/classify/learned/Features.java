package org.beatj.classify.learned;

/** What the {@link Network} sees of a sequence of beats. Each array's last index is the beat. */
final class Features {
  /** By lead, the columns of {@link LeadFeatures}. */
  final float[][][] leads;

  /** By lead, its weight by {@link Quality}. */
  final float[][] weights;

  /** The columns of {@link RhythmFeatures}. */
  final float[][] rhythm;

  /** A number that beats of one shape share, from 0. It is -1 for a beat like no other. */
  final int[] groups;

  /** Whether a beat follows on the one before. */
  final boolean[] joined;

  Features(float[][][] leads, float[][] weights, float[][] rhythm, int[] groups, boolean[] joined) {
    this.leads = leads;
    this.weights = weights;
    this.rhythm = rhythm;
    this.groups = groups;
    this.joined = joined;
  }

  static Features of(Shapes shapes) {
    Strip strip = shapes.strip;
    Intervals intervals = new Intervals(strip);
    Normal normal = new Normal(shapes, intervals);
    Places places = new Places(shapes, normal);
    Examples examples = new Examples(shapes, normal, intervals, places);
    float[][][] leads = new float[strip.leads()][][];
    for (int lead = 0; lead < leads.length; lead++) {
      leads[lead] = LeadFeatures.of(shapes, examples, places, lead);
    }
    int[] groups = new int[strip.size()];
    for (int b = 0; b < groups.length; b++) {
      groups[b] = shapes.stray[b] ? -1 : shapes.shapeOf[b];
    }
    float[][] rhythm = RhythmFeatures.of(shapes, normal, intervals);
    return new Features(leads, shapes.quality.weights, rhythm, groups, strip.joined);
  }

  /** Returns the logarithm of the interval before each beat, which is the first rhythm feature. */
  Column intervals() {
    return new Column(rhythm[0]);
  }

  int size() {
    return groups.length;
  }
}
