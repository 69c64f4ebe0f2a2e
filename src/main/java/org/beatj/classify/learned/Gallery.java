package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Unites the shapes of a recording's strips into a bounded number, and numbers them by size. */
final class Gallery {
  /** The most shapes that a recording gets. */
  static final int MOST = 40;

  /** The distance up to which a shape of a later strip is a known one. */
  private static final float SAME = 0.08f;

  private final List<Shape> shapes = new ArrayList<>();

  /** The shape that took in each of those that were given up. */
  private final Map<Shape, Shape> heirs = new IdentityHashMap<>();

  private final Match match = new Match();

  /** The scale of each lead in the first strip in which it has one. */
  private float[] scales;

  /** Adds the shapes of the next strip, and returns what stands for each from now on. */
  Shape[] add(List<Shape> added, float[] addedScales) {
    float[] factors = factors(addedScales);
    Shape[] entries = new Shape[added.size()];
    int known = shapes.size();
    for (int s = 0; s < entries.length; s++) {
      Shape shape = added.get(s);
      shape.scale(factors);
      match.find(shape, shapes, known);
      if (match.distance < SAME) {
        entries[s] = match.shape;
        takeIn(match.shape, shape);
      } else {
        entries[s] = shape;
        shapes.add(shape);
      }
    }
    shapes.sort(Comparator.comparingInt(shape -> -shape.count));
    while (shapes.size() > MOST) {
      mergeCheapest();
    }
    return entries;
  }

  private float[] factors(float[] addedScales) {
    if (scales == null) {
      scales = new float[addedScales.length];
    }
    float[] factors = new float[scales.length];
    for (int lead = 0; lead < scales.length; lead++) {
      scales[lead] = scales[lead] > 0 ? scales[lead] : addedScales[lead];
      factors[lead] =
          scales[lead] > 0 ? Numbers.clamp(addedScales[lead] / scales[lead], 1e-3f, 1e3f) : 1;
    }
    return factors;
  }

  /** Gives up the smallest shape, whose beats go to the nearest. */
  private void mergeCheapest() {
    Shape smallest = shapes.remove(shapes.size() - 1);
    match.find(smallest, shapes, shapes.size());
    match.shape.count += smallest.count;
    heirs.put(smallest, match.shape);
  }

  /** A shape that fits only at a lag would blur the mean, so it only counts. */
  private void takeIn(Shape known, Shape shape) {
    if (Math.abs(match.lag) < 0.5f) {
      known.absorb(shape, 0);
    } else {
      known.count += shape.count;
    }
  }

  /** Returns the shape that an entry has ended up in. */
  Shape heir(Shape entry) {
    Shape shape = entry;
    while (heirs.containsKey(shape)) {
      shape = heirs.get(shape);
    }
    return shape;
  }

  /** Returns the index of the shape that an entry has ended up in, below {@link #MOST}. */
  int indexOf(Shape entry) {
    return shapes.indexOf(heir(entry));
  }
}
