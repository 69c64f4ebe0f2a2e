package org.beatj.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lines and areas that are drawn in one style. */
public final class PlotPath {
  /** What the pen does at a point. */
  public enum Move {
    /** It starts a line. */
    START,
    /** It draws on. */
    LINE,
    /** It makes a line of no length, which round ends make a dot. */
    DOT
  }

  /** A point of a path. */
  public static final class Vertex {
    public final Move move;
    public final double x;
    public final double y;

    private Vertex(Move move, double x, double y) {
      this.move = move;
      this.x = x;
      this.y = y;
    }
  }

  private final List<Vertex> vertices = new ArrayList<>();
  private boolean drawing;

  /** Returns the points in the order of drawing. */
  public List<Vertex> vertices() {
    return Collections.unmodifiableList(vertices);
  }

  /** Draws on to a point. One that isn't finite breaks the line. */
  public PlotPath to(double x, double y) {
    if (!Double.isFinite(x + y)) {
      return lift();
    }
    vertices.add(new Vertex(drawing ? Move.LINE : Move.START, x, y));
    drawing = true;
    return this;
  }

  /** Breaks the line. */
  public PlotPath lift() {
    drawing = false;
    return this;
  }

  /** Adds a line of its own. */
  public PlotPath line(double x1, double y1, double x2, double y2) {
    return lift().to(x1, y1).to(x2, y2).lift();
  }

  /** Adds the rectangle between two corners. */
  public PlotPath box(double x1, double y1, double x2, double y2) {
    return lift().to(x1, y1).to(x2, y1).to(x2, y2).to(x1, y2).to(x1, y1).lift();
  }

  /** Adds a dot. */
  public PlotPath dot(double x, double y) {
    vertices.add(new Vertex(Move.DOT, x, y));
    return lift();
  }

  /**
   * Draws samples from one x to another. Where they are denser than can be seen, only the lowest
   * and the highest of each half unit are kept.
   */
  public PlotPath curve(float[] samples, double left, double right, AxisScale y) {
    double step = (right - left) / Math.max(1, samples.length - 1);
    int group = (int) Math.max(1, 0.5 / step);
    lift();
    for (int first = 0; first < samples.length; first += group) {
      int low = first;
      int high = first;
      for (int i = first + 1; i < Math.min(samples.length, first + group); i++) {
        low = samples[i] < samples[low] ? i : low;
        high = samples[i] > samples[high] ? i : high;
      }
      int earlier = Math.min(low, high);
      int later = Math.max(low, high);
      to(left + earlier * step, y.place(samples[earlier]));
      if (later > earlier) {
        to(left + later * step, y.place(samples[later]));
      }
    }
    return lift();
  }
}
