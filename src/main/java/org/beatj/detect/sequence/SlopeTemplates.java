package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.List;

/**
 * The shapes that a segment's surest beats repeat, commonest first. A shape is the slope of every
 * lead, since slopes stress the QRS complex over the slow waves of motion.
 */
final class SlopeTemplates {
  /** The samples on each side of the middle of a QRS complex. */
  static final int REACH = 11;

  static final int WIDTH = 2 * REACH + 1;

  /** The points, {@link #WAVE_STEP} samples apart, that follow the beat from P to T. */
  static final int WAVE_POINTS = 17;

  private static final int WAVE_START = -42;
  private static final int WAVE_STEP = 6;
  private static final int MAX_SEEDS = 240;
  private static final int MAX_TRIED = 14;
  private static final int MAX_KEPT = 4;
  private static final float SAME_SHAPE = 0.85f;
  private static final float OTHER_SHAPE = 0.7f;

  /** The mean of like beats. */
  static final class Template {
    final float[][] slopes;
    final float[][] waves;
    final float[] energies;
    int count;

    Template(int leads) {
      slopes = new float[leads][WIDTH];
      waves = new float[leads][WAVE_POINTS];
      energies = new float[leads];
    }
  }

  final List<Template> shapes = new ArrayList<>();

  /** The number of beats that the shapes were sought among. */
  final int seeds;

  private final DetectorSegment segment;
  private final TemplateMatch match;

  SlopeTemplates(DetectorSegment segment, Candidate[] sureBeats) {
    this.segment = segment;
    match = new TemplateMatch(segment, 1);
    seeds = Math.min(sureBeats.length, MAX_SEEDS);
    for (int i = 0; i < seeds; i++) {
      // An uneven stride keeps a repeating pattern of beats from hiding one of its shapes.
      int stride = sureBeats.length / seeds;
      add(sureBeats[(int) ((long) i * sureBeats.length / seeds) + i * i / 3 % stride]);
    }
    while (!shapes.isEmpty() && (shapes.size() > MAX_KEPT || last().count < 2)) {
      shapes.remove(shapes.size() - 1);
    }
  }

  /** Returns whether a clear beat is unlike the commonest shape. */
  boolean isUnusual(Candidate beat) {
    match.load(beat);
    return shapes.isEmpty() || match.align(shapes.get(0)) < OTHER_SHAPE;
  }

  private Template last() {
    return shapes.get(shapes.size() - 1);
  }

  private void add(Candidate beat) {
    match.load(beat);
    for (int i = 0; i < shapes.size(); i++) {
      Template shape = shapes.get(i);
      if (match.align(shape) > SAME_SHAPE) {
        average(shape, beat.sample + match.shift());
        for (int j = i; j > 0 && shapes.get(j - 1).count < shape.count; j--) {
          shapes.set(j, shapes.set(j - 1, shape));
        }
        return;
      }
    }
    if (shapes.size() == MAX_TRIED) {
      // The oldest of the rarest gives way.
      int rarest = shapes.size() - 1;
      while (rarest > 0 && shapes.get(rarest - 1).count == last().count) {
        rarest--;
      }
      shapes.remove(rarest);
    }
    shapes.add(new Template(segment.envelopes.length));
    average(last(), beat.sample);
  }

  private void average(Template shape, int at) {
    float share = 1f / ++shape.count;
    for (int lead = 0; lead < segment.envelopes.length; lead++) {
      float[] s = segment.envelopes[lead].smooth;
      float[] slopes = shape.slopes[lead];
      float energy = 0;
      for (int i = 0; i < WIDTH; i++) {
        slopes[i] += share * (slope(s, at - REACH + i) - slopes[i]);
        energy += slopes[i] * slopes[i];
      }
      shape.energies[lead] = energy;
      float[] waves = shape.waves[lead];
      for (int i = 0; i < WAVE_POINTS; i++) {
        waves[i] += share * (wave(s, at, i) - waves[i]);
      }
    }
  }

  static float slope(float[] s, int at) {
    return s[at + 1] - s[at - 1];
  }

  /** Returns the rise of the signal around one of the points of a beat. */
  static float wave(float[] s, int beat, int point) {
    int at = beat + WAVE_START + point * WAVE_STEP;
    return s[at + WAVE_STEP / 2] - s[at - WAVE_STEP / 2];
  }
}
