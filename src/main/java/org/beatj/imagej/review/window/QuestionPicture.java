package org.beatj.imagej.review.window;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import javax.swing.JComponent;
import org.beatj.BeatJException;
import org.beatj.classify.guided.Question;
import org.beatj.review.GroupSummary;

/** The beat in question, laid over its look-alikes and, beside them, over the usual beats. */
@SuppressWarnings("serial")
final class QuestionPicture extends JComponent {
  private static final int GAP = 6;
  private static final int CAPTION = 20;
  private static final int USUAL_BEATS = 20;

  private final Desk desk;
  private final GuidedReview guide;
  private final ClusterGallery gallery;
  private final BufferedImage[] pictures = new BufferedImage[2];

  /** All that the pictures depend on. */
  private List<Object> pictured;

  QuestionPicture(Desk desk, GuidedReview guide, ClusterGallery gallery) {
    this.desk = desk;
    this.guide = guide;
    this.gallery = gallery;
    desk.onChange(this::repaint);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Style.smooth(graphics);
    g.setFont(Style.PLAIN);
    try {
      if (getHeight() > 2 * CAPTION && !gallery.shapes().isEmpty()) {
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
    int height = getHeight() - CAPTION - GAP;
    double density = g.getTransform().getScaleX();
    long[] lookAlikes = question.lookAlikes();
    List<Object> wanted = Arrays.asList(question, getSize(), density, desk.chart.painter());
    if (!wanted.equals(pictured)) {
      GroupSummary usual = GroupSummary.usual(gallery.shapes());
      long[] some = Arrays.stream(usual.examples()).limit(USUAL_BEATS).toArray();
      long beat = question.beat().sample();
      pictures[0] =
          new TilePainter(desk, lookAlikes, question.beat().label(), usual)
              .draw(width, height, density, beat);
      pictures[1] =
          new TilePainter(desk, some, usual.label(), usual).draw(width, height, density, beat);
      pictured = wanted;
    }
    String[] captions = {"On " + Style.count(lookAlikes.length, "look-alike"), "On usual beats"};
    for (int i = 0; i < pictures.length; i++) {
      int left = i * (width + GAP);
      g.setColor(Style.PAPER);
      g.fillRoundRect(left, 0, width - 1, getHeight() - 1, 8, 8);
      g.drawImage(pictures[i], left, CAPTION, width, height, null);
      g.setColor(Style.LINE);
      g.drawRoundRect(left, 0, width - 1, getHeight() - 1, 8, 8);
      g.setColor(Style.FAINT);
      g.drawString(captions[i], left + GAP, CAPTION - 4);
    }
  }
}
