package org.beatj.imagej.review.window;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import javax.swing.JComponent;
import org.beatj.BeatJException;
import org.beatj.average.AverageBeat;
import org.beatj.classify.guided.Question;
import org.beatj.review.GroupSummary;

/**
 * The beat in question: amid its neighbours, which the edge of a page may cut off, and laid over
 * its look-alikes and over the usual beats.
 */
@SuppressWarnings("serial")
final class QuestionPicture extends JComponent {
  private static final int GAP = 6;
  private static final int CAPTION = 20;
  private static final int USUAL_BEATS = 20;

  /** The share of the height that the neighbours get, and their seconds either side in a human. */
  private static final double STRIP_SHARE = 0.26;

  private static final double STRIP_REACH = 2.5;

  private final ReviewState state;
  private final GuidedReview guide;
  private final ClusterGallery gallery;
  private final BufferedImage[] pictures = new BufferedImage[2];

  private AverageBeat neighbours;

  /** All that the pictures depend on. */
  private List<Object> pictured;

  QuestionPicture(ReviewState state, GuidedReview guide, ClusterGallery gallery) {
    this.state = state;
    this.guide = guide;
    this.gallery = gallery;
    state.onChange(this::repaint);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Style.smooth(graphics);
    g.setFont(Style.PLAIN);
    try {
      if (getHeight() > 3 * CAPTION && !gallery.shapes().isEmpty()) {
        guide.question().ifPresent(question -> paint(g, question));
      }
    } catch (BeatJException e) {
      g.setColor(Style.PROBLEM);
      g.drawString(e.getMessage(), 0, CAPTION);
    } finally {
      g.dispose();
    }
  }

  private void paint(Graphics2D g, Question question) {
    int width = (getWidth() - GAP) / 2;
    int top = (int) (STRIP_SHARE * getHeight()) + GAP;
    int height = getHeight() - top - CAPTION - GAP;
    double density = g.getTransform().getScaleX();
    long[] lookAlikes = question.lookAlikes();
    List<Object> wanted = Arrays.asList(question, getSize(), density, state.chart.painter());
    if (!wanted.equals(pictured)) {
      GroupSummary usual = GroupSummary.usual(gallery.shapes());
      long[] some = Arrays.stream(usual.examples()).limit(USUAL_BEATS).toArray();
      long beat = question.beat().sample();
      pictures[0] =
          new TilePainter(state, lookAlikes, question.beat().label(), usual)
              .draw(width, height, density, beat);
      pictures[1] =
          new TilePainter(state, some, usual.label(), usual).draw(width, height, density, beat);
      int reach = (int) (STRIP_REACH * state.species().rhythmScale() * state.beats().rate());
      int lead = state.layout().leads()[0];
      neighbours = new AverageBeat(state.painter().shown(), lead, new long[] {beat}, reach, reach);
      pictured = wanted;
    }
    paintNeighbours(g, new Rectangle(0, 0, getWidth(), top - GAP));
    String[] captions = {"On " + Style.count(lookAlikes.length, "look-alike"), "On usual beats"};
    for (int i = 0; i < pictures.length; i++) {
      int left = i * (width + GAP);
      paintPaper(g, new Rectangle(left, top, width, getHeight() - top));
      g.drawImage(pictures[i], left, top + CAPTION, width, height, null);
      g.setColor(Style.FAINT);
      g.drawString(captions[i], left + GAP, top + CAPTION - 4);
    }
  }

  private void paintNeighbours(Graphics2D g, Rectangle strip) {
    paintPaper(g, strip);
    g.setColor(Style.CHOSEN);
    g.fillRect(strip.width / 2 - 2 * GAP, 1, 4 * GAP, strip.height - 2);
    double scale = neighbours.height() > 0 ? (strip.height - GAP) / neighbours.height() : 0;
    double zero = strip.getCenterY() + neighbours.middle() * scale;
    g.setColor(Style.INK);
    g.draw(TilePainter.line(neighbours.median(), zero, scale, strip));
  }

  private static void paintPaper(Graphics2D g, Rectangle area) {
    g.setColor(Style.PAPER);
    g.fillRoundRect(area.x, area.y, area.width - 1, area.height - 1, 8, 8);
    g.setColor(Style.LINE);
    g.drawRoundRect(area.x, area.y, area.width - 1, area.height - 1, 8, 8);
  }
}
