package org.beatj.imagej.review.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beatj.average.AverageBeat;
import org.beatj.beat.Species;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.review.Group;
import org.beatj.review.GroupSummary;
import org.beatj.signal.Recording;

/**
 * The superimposed beats of the gallery's tiles. Only tiles in view are drawn, one at a time and
 * off the event thread; until a picture is ready, its tile keeps the old one.
 */
final class TilePictures {
  private static final int MOST_LEADS = 2;

  /**
   * The share of its strip that the commonest beat fills. Taller ones use the rest, then shrink.
   */
  private static final double USUAL_HEIGHT = 0.62;

  private static final double MOST_HEIGHT = 0.92;

  private final Desk desk;
  private final Runnable whenReady;
  private final Map<Group, BufferedImage> pictures = new HashMap<>();

  /** For each picture, all that it depends on. */
  private final Map<Group, List<Object>> pictured = new HashMap<>();

  private GroupSummary commonest;
  private boolean loading;

  TilePictures(Desk desk, Runnable whenReady) {
    this.desk = desk;
    this.whenReady = whenReady;
  }

  void follow(List<GroupSummary> shapes) {
    commonest = shapes.isEmpty() ? null : GroupSummary.usual(shapes);
    Set<Group> groups = shapes.stream().map(GroupSummary::group).collect(Collectors.toSet());
    pictures.keySet().retainAll(groups);
    pictured.keySet().retainAll(groups);
  }

  boolean isLoading() {
    return loading;
  }

  void paint(Graphics2D g, GroupSummary shape, Rectangle area) {
    double density = g.getTransform().getScaleX();
    List<Long> examples = Arrays.stream(shape.examples()).boxed().collect(Collectors.toList());
    List<Object> wanted =
        Arrays.asList(
            examples, shape.label(), area, density, desk.chart.painter(), commonest.group());
    if (!loading && !wanted.equals(pictured.get(shape.group()))) {
      loading = true;
      pictured.put(shape.group(), wanted);
      Job job = new Job(desk, shape, commonest);
      desk.inBackground(
          () -> job.draw(area.width, area.height, density),
          picture -> {
            loading = false;
            pictures.put(shape.group(), picture);
            whenReady.run();
          });
    }
    g.drawImage(pictures.get(shape.group()), area.x, area.y, area.width, area.height, null);
  }

  /** What one picture needs, taken on the event thread. */
  private static final class Job {
    private final Recording recording;
    private final int[] leads;
    private final Species species;
    private final long[] examples;
    private final long[] usual;
    private final Color color;

    Job(Desk desk, GroupSummary shape, GroupSummary commonest) {
      recording = desk.painter().shown();
      leads = Arrays.stream(desk.layout().leads()).limit(MOST_LEADS).toArray();
      species = desk.species();
      examples = shape.examples();
      long[] all = commonest.examples();
      usual = Arrays.copyOf(all, Math.min(all.length, 9));
      color = BeatMarks.color(shape.label());
    }

    BufferedImage draw(int width, int height, double density) {
      BufferedImage picture =
          new BufferedImage(
              (int) (width * density), (int) (height * density), BufferedImage.TYPE_INT_ARGB);
      Graphics2D plain = picture.createGraphics();
      Graphics2D g = Style.smooth(plain);
      g.scale(density, density);
      double strip = (double) height / leads.length;
      AverageBeat[] beats = new AverageBeat[leads.length];
      double[] units = new double[leads.length];
      for (int i = 0; i < leads.length; i++) {
        beats[i] = AverageBeat.of(recording, leads[i], examples, species);
        double usualHeight = AverageBeat.of(recording, leads[i], usual, species).height();
        units[i] = Math.max(usualHeight / USUAL_HEIGHT, beats[i].height() / MOST_HEIGHT);
      }
      // Leads of one unit share a scale, as on the chart, so a small lead's noise stays small.
      if (Arrays.stream(leads).mapToObj(i -> recording.leads().get(i).unit()).distinct().count()
          == 1) {
        Arrays.fill(units, Arrays.stream(units).max().orElse(0));
      }
      for (int i = 0; i < leads.length; i++) {
        double scale = units[i] > 0 ? strip / units[i] : 0;
        drawLead(g, beats[i], scale, new Rectangle2D.Double(0, i * strip, width, strip));
      }
      g.dispose();
      plain.dispose();
      return picture;
    }

    private void drawLead(Graphics2D g, AverageBeat beats, double scale, Rectangle2D strip) {
      double zero = strip.getCenterY() + beats.middle() * scale;
      double reach = 2 * strip.getHeight();
      List<float[]> traces = new ArrayList<>(Arrays.asList(beats.traces()));
      traces.add(beats.median());
      g.setColor(Style.translucent(color, (int) Math.max(40, 170 / Math.sqrt(examples.length))));
      g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
      for (float[] trace : traces) {
        if (trace == beats.median()) {
          g.setColor(color.darker());
          g.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        }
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
        g.draw(line);
      }
    }
  }
}
