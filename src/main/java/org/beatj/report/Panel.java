package org.beatj.report;

import java.util.BitSet;
import java.util.function.DoubleFunction;
import org.beatj.report.Svg.Outline;
import org.beatj.text.Words;

/** A plot with a title and two axes. */
final class Panel {
  /** The room for the labels of the y axis. */
  static final int MARGIN = 34;

  private static final int X_TICK_DISTANCE = 36;
  private static final int Y_TICK_DISTANCE = 20;

  final Svg svg;
  final AxisScale x;
  final AxisScale y;

  Panel(Svg svg, String title, AxisScale x, AxisScale y) {
    this.svg = svg;
    this.x = x;
    this.y = y;
    svg.text("title", x.from, y.to - 6, title);
  }

  /** Draws the y axis with round numbers, which are whole if the least step is 1. */
  Panel yAxis(double leastStep) {
    return yAxis(AxisScale.roundUp(Math.max(leastStep, y.span(Y_TICK_DISTANCE))), Words::plain);
  }

  Panel yAxis(double step, DoubleFunction<String> label) {
    Outline lines = new Outline();
    for (double tick : y.ticks(step)) {
      lines.line(x.from, y.place(tick), x.to, y.place(tick));
      svg.text("end", x.from - 4, y.place(tick) + 3, label.apply(tick));
    }
    svg.draw("rule", lines);
    return this;
  }

  Panel xAxis() {
    return xAxis(AxisScale.roundUp(x.span(X_TICK_DISTANCE)), Words::plain);
  }

  Panel timeAxis() {
    return xAxis(AxisScale.roundUpTime(x.span(1.5 * X_TICK_DISTANCE)), Words::clock);
  }

  private Panel xAxis(double step, DoubleFunction<String> label) {
    Outline lines = new Outline().line(x.from, y.from, x.to, y.from);
    for (double tick : x.ticks(step)) {
      lines.line(x.place(tick), y.from, x.place(tick), y.from + 3);
      svg.text("middle", x.place(tick), y.from + 13, label.apply(tick));
    }
    svg.draw("axis", lines);
    return this;
  }

  /** Dots, of which those that would cover each other are drawn once, however many there are. */
  final class Dots {
    private static final int CELL = 2;

    private final BitSet taken = new BitSet();
    private final Outline outline = new Outline();

    void add(double xValue, double yValue) {
      int column = (int) Math.round(x.place(xValue) / CELL);
      int row = (int) Math.round(y.place(yValue) / CELL);
      if (!taken.get(row * Svg.WIDTH + column)) {
        taken.set(row * Svg.WIDTH + column);
        outline.dot(column * CELL, row * CELL);
      }
    }

    void draw(String style) {
      svg.draw("dots " + style, outline);
    }
  }
}
