package org.beatj.plot;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.beatj.plot.Lettering.Anchor;
import org.beatj.text.Words;

/** A plot with a title and two axes. */
public final class Panel {
  /** The room for the labels of the y axis. */
  public static final int MARGIN = 34;

  /** The colour of the lines that guide the eye. */
  public static final int RULE = 0xD5DADE;

  private static final double THIN = 0.6;
  private static final int X_TICK_DISTANCE = 36;
  private static final int Y_TICK_DISTANCE = 20;
  private static final Lettering CENTRED = Lettering.PLAIN.at(Anchor.MIDDLE);

  public final AxisScale x;
  public final AxisScale y;
  private final Surface surface;

  /** Starts a plot by writing its title. */
  public Panel(Surface surface, String title, AxisScale x, AxisScale y) {
    this.surface = surface;
    this.x = x;
    this.y = y;
    surface.write(title, x.from, y.to - 6, Lettering.TITLE);
  }

  /** Draws the y axis with round numbers, which are whole if the least step is 1. */
  public Panel yAxis(double leastStep) {
    return yAxis(AxisScale.roundUp(Math.max(leastStep, y.span(Y_TICK_DISTANCE))), Words::plain);
  }

  /** Draws the y axis with a rule and a label at each multiple of a step. */
  public Panel yAxis(double step, DoubleFunction<String> label) {
    PlotPath lines = new PlotPath();
    for (double tick : y.ticks(step)) {
      lines.line(x.from, y.place(tick), x.to, y.place(tick));
      surface.write(label.apply(tick), x.from - 4, y.place(tick) + 3, CENTRED.at(Anchor.END));
    }
    surface.stroke(lines, RULE, THIN);
    return this;
  }

  /** Draws the x axis with round numbers. */
  public Panel xAxis() {
    return xAxis(AxisScale.roundUp(x.span(X_TICK_DISTANCE)), Words::plain);
  }

  /** Draws the x axis, which is in seconds, with round times. */
  public Panel timeAxis() {
    return xAxis(AxisScale.roundUpTime(x.span(1.5 * X_TICK_DISTANCE)), Words::clock);
  }

  /** Names the axes, beyond their numbers. */
  public Panel named(String xName, String yName) {
    surface.write(xName, (x.from + x.to) / 2, y.from + 26, CENTRED);
    surface.write(yName, x.from - MARGIN + 2, (y.from + y.to) / 2, CENTRED.turned());
    return this;
  }

  private Panel xAxis(double step, DoubleFunction<String> label) {
    PlotPath lines = new PlotPath().line(x.from, y.from, x.to, y.from);
    for (double tick : x.ticks(step)) {
      lines.line(x.place(tick), y.from, x.place(tick), y.from + 3);
      surface.write(label.apply(tick), x.place(tick), y.from + 13, CENTRED);
    }
    surface.stroke(lines, CENTRED.color, THIN);
    return this;
  }

  /** Dots, of which those that would cover each other are drawn once, however many there are. */
  public final class Dots {
    private final Set<Long> taken = new HashSet<>();
    private final PlotPath path = new PlotPath();
    private final double size;

    /** Creates dots of a diameter. */
    public Dots(double size) {
      this.size = size;
    }

    /** Adds a dot at two values. */
    public void add(double xValue, double yValue) {
      double left = x.place(xValue);
      double top = y.place(yValue);
      double cell = 0.7 * size;
      if (taken.add(Math.round(left / cell) << 32 | Math.round(top / cell))) {
        path.dot(left, top);
      }
    }

    /** Draws the dots. */
    public void draw(int color) {
      surface.stroke(path, color, size);
    }
  }
}
