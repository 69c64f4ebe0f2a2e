package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.List;

/** Aligns the beats of a strip, cuts their QRS windows, and groups them by shape. */
final class Shapes {
  /** The distance up to which a beat joins a shape. */
  private static final float ALIKE = 0.11f;

  /** The distance up to which two shapes are one. Means have less noise than beats. */
  private static final float SAME = 0.06f;

  /** The distance up to which a beat without a like joins a shape after all. */
  private static final float AKIN = 0.25f;

  private static final int MOST = 32;

  /** The least share of a new beat in its shape, by which the shape follows slow changes. */
  private static final float DRIFT = 1 / 48f;

  /** Samples either side of a position in which the centre of its complex is sought. */
  private static final int REACH = 14;

  final Strip strip;
  final Quality quality;

  /** By lead, the QRS window of each beat, end to end. */
  final float[][] rows;

  /** The shapes, each with at least one beat. */
  final List<Shape> shapes = new ArrayList<>();

  /** The index of each beat's shape. */
  final int[] shapeOf;

  /** Whether a beat is unlike every shape, and merely listed under the nearest. */
  final boolean[] stray;

  private final Shape probe;
  private final Match match = new Match();

  Shapes(Strip strip) {
    this.strip = strip;
    rows = new float[strip.leads()][strip.size() * Shape.WINDOW];
    shapeOf = new int[strip.size()];
    stray = new boolean[strip.size()];
    probe = new Shape(strip.leads());
    quality = new Quality(strip);
    float[] energy = new float[4 * REACH + 1];
    Shape[] joined = new Shape[strip.size()];
    for (int b = 0; b < strip.size(); b++) {
      centre(b, energy);
      move(b, 0);
      joined[b] = join(b);
    }
    mergeTwins(joined);
    settle(joined);
  }

  /**
   * Moves a position to the centre of its complex's slopes. That is the same place in every beat of
   * a shape, whichever peak the detector chose.
   */
  private void centre(int b, float[] energy) {
    int first = (int) strip.positions[b] - 2 * REACH;
    for (int lead = 0; lead < strip.leads(); lead++) {
      addSlopes(strip.signals[lead], first, quality.weights[lead][b], lead == 0 ? 0 : 1, energy);
    }
    float centre = (float) (strip.positions[b] - first);
    float moved = 1;
    for (int round = 0; round < 4 && Math.abs(moved) > 0.7f; round++) {
      moved = pull(energy, centre);
      centre = Numbers.clamp(centre + moved, REACH + 2, 3 * REACH - 2);
    }
    strip.positions[b] = first + (double) centre;
  }

  private static void addSlopes(float[] x, int first, float weight, float kept, float[] energy) {
    for (int i = 0; i < energy.length; i++) {
      float slope = x[first + i + 1] - x[first + i - 1];
      energy[i] = kept * energy[i] + weight * slope * slope;
    }
  }

  /** Returns how far the centre of the energy around a place lies from it. */
  private static float pull(float[] energy, float centre) {
    float sum = Numbers.TINY;
    float moment = 0;
    int first = (int) centre - REACH + 1;
    float time = first - centre;
    for (int i = first; i < first + 2 * REACH; i++) {
      float mass = energy[i] * (1 - time * time * (1f / (REACH * REACH)));
      sum += mass;
      moment += mass * time++;
    }
    return moment / sum;
  }

  /** Moves a beat, cuts its QRS windows, and makes it the probe. */
  private void move(int b, float lag) {
    strip.move(b, lag);
    for (int lead = 0; lead < rows.length; lead++) {
      cut(strip.signals[lead], strip.positions[b], rows[lead], b * Shape.WINDOW);
    }
    probe.set(rows, b * Shape.WINDOW, quality.weights, b);
  }

  /** Cuts a QRS window by cubic interpolation, and takes away the value at its ends. */
  private static void cut(float[] x, double position, float[] row, int at) {
    int first = (int) position - Shape.CENTRE;
    float t = (float) (position - (int) position);
    float w0 = t * (-0.5f + t * (1 - 0.5f * t));
    float w2 = t * (0.5f + t * (2 - 1.5f * t));
    float w3 = t * t * (0.5f * t - 0.5f);
    float w1 = 1 - w0 - w2 - w3;
    float level = (x[first] + x[first + Shape.WINDOW]) / 2;
    for (int i = 0; i < Shape.WINDOW; i++) {
      int k = first + i;
      row[at + i] = w0 * x[k - 1] + w1 * x[k] + (w2 * x[k + 1] + w3 * x[k + 2]) - level;
    }
  }

  /** Adds the probe to its shape, or starts one. The list stays in order of size. */
  private Shape join(int b) {
    match.find(probe, shapes, shapes.size());
    if (match.distance < ALIKE) {
      move(b, match.lag);
      match.shape.absorb(probe, DRIFT);
      int rank = shapes.indexOf(match.shape);
      for (; rank > 0 && shapes.get(rank - 1).count <= match.shape.count; rank--) {
        shapes.set(rank, shapes.get(rank - 1));
      }
      shapes.set(rank, match.shape);
      return match.shape;
    }
    if (shapes.size() == MOST) {
      shapes.remove(MOST - 1).count = 0;
    }
    Shape shape = new Shape(rows.length);
    shape.absorb(probe, 0);
    int rank = shapes.size();
    while (rank > 0 && shapes.get(rank - 1).count == 1) {
      rank--;
    }
    shapes.add(rank, shape);
    return shape;
  }

  private void mergeTwins(Shape[] joined) {
    for (int i = shapes.size() - 1; i > 0; i--) {
      Shape shape = shapes.get(i);
      match.find(shape, shapes, i);
      if (match.distance < (shape.count < 3 ? AKIN : SAME)) {
        shapes.remove(i);
        for (int b = 0; b < joined.length; b++) {
          if (joined[b] == shape) {
            joined[b] = match.shape;
            move(b, match.lag);
          }
        }
      }
    }
  }

  /** Finds a place for the beats whose shape was pushed out, and takes each shape's plain mean. */
  private void settle(Shape[] joined) {
    List<Shape> means = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      means.add(new Shape(rows.length));
    }
    for (int b = 0; b < joined.length; b++) {
      probe.set(rows, b * Shape.WINDOW, quality.weights, b);
      if (joined[b].count == 0) {
        match.find(probe, shapes, shapes.size());
        joined[b] = match.shape;
        stray[b] = match.distance > AKIN;
        move(b, stray[b] ? 0 : match.lag);
      }
      shapeOf[b] = shapes.indexOf(joined[b]);
      if (!stray[b]) {
        means.get(shapeOf[b]).absorb(probe, 0);
      }
    }
    shapes.clear();
    shapes.addAll(means);
  }
}
