package org.beatj.imagej.review.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.beatj.average.AverageBeat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Species;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.review.GroupSummary;
import org.beatj.signal.Recording;

/**
 * Draws superimposed beats. It takes what it needs on the event thread, and may draw on another.
 */
final class TilePainter {
  private static final int MOST_LEADS = 2;

  /**
   * The share of its strip that the commonest beat fills. Taller ones use the rest, then shrink.
   */
  private static final double USUAL_HEIGHT = 0.62;

  private static final double MOST_HEIGHT = 0.92;

  private final Recording recording;
  private final int[] leads;
  private final Species species;
  private final long[] examples;
  private final long[] usual;
  private final Color color;

  TilePainter(ReviewState state, long[] examples, BeatClass label, GroupSummary commonest) {
    recording = state.painter().shown();
    leads = Arrays.stream(state.layout().leads()).limit(MOST_LEADS).toArray();
    species = state.species();
    this.examples = examples;
    long[] all = commonest.examples();
    usual = Arrays.copyOf(all, Math.min(all.length, 9));
    color = BeatMarks.color(label);
  }

  /** Returns the picture, with the beats at any further samples laid over it in ink. */
  BufferedImage draw(int width, int height, double density, long... inInk) {
    BufferedImage picture =
        new BufferedImage(
            (int) (width * density), (int) (height * density), BufferedImage.TYPE_INT_ARGB);
    Graphics2D plain = picture.createGraphics();
    Graphics2D g = Style.smooth(plain);
    g.scale(density, density);
    double strip = (double) height / leads.length;
    AverageBeat[] beats = new AverageBeat[leads.length];
    AverageBeat[] inked = new AverageBeat[leads.length];
    double[] units = new double[leads.length];
    for (int i = 0; i < leads.length; i++) {
      beats[i] = AverageBeat.of(recording, leads[i], examples, species);
      double usualHeight = AverageBeat.of(recording, leads[i], usual, species).height();
      inked[i] = AverageBeat.of(recording, leads[i], inInk, species);
      double tallest = Math.max(beats[i].height(), inked[i].height());
      units[i] = Math.max(usualHeight / USUAL_HEIGHT, tallest / MOST_HEIGHT);
    }
    // Leads of one unit share a scale, as on the chart, so a small lead's noise stays small.
    if (Arrays.stream(leads).mapToObj(i -> recording.leads().get(i).unit()).distinct().count()
        == 1) {
      Arrays.fill(units, Arrays.stream(units).max().orElse(0));
    }
    for (int i = 0; i < leads.length; i++) {
      double scale = units[i] > 0 ? strip / units[i] : 0;
      drawLead(g, beats[i], inked[i], scale, new Rectangle2D.Double(0, i * strip, width, strip));
    }
    g.dispose();
    plain.dispose();
    return picture;
  }

  private void drawLead(
      Graphics2D g, AverageBeat beats, AverageBeat inked, double scale, Rectangle2D strip) {
    double zero = strip.getCenterY() + (inked.height() > 0 ? inked : beats).middle() * scale;
    g.setColor(Style.translucent(color, (int) Math.max(40, 170 / Math.sqrt(examples.length + 1))));
    g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    for (float[] trace : beats.traces()) {
      g.draw(line(trace, zero, scale, strip));
    }
    g.setColor(color.darker());
    g.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    g.draw(line(beats.median(), zero, scale, strip));
    g.setColor(Style.INK);
    g.setStroke(new BasicStroke(1.7f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    g.draw(line(inked.median(), zero, scale, strip));
  }

  /** Returns a trace across a strip, broken where samples are missing. */
  static Path2D line(float[] trace, double zero, double scale, Rectangle2D strip) {
    double reach = 2 * strip.getHeight();
    Path2D line = new Path2D.Float();
    for (int i = 0; i < trace.length; i++) {
      double x = i * (strip.getWidth() - 1) / (trace.length - 1);
      double y = zero - Math.max(-reach, Math.min(reach, trace[i] * scale));
      if (i > 0 && !Double.isNaN(y + trace[i - 1])) {
        line.lineTo(x, y);
      } else if (!Double.isNaN(y)) {
        line.moveTo(x, y);
      }
    }
    return line;
  }
}
