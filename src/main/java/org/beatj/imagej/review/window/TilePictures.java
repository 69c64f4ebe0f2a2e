package org.beatj.imagej.review.window;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beatj.review.Group;
import org.beatj.review.GroupSummary;

/**
 * The superimposed beats of the gallery's tiles. Only tiles in view are drawn, one at a time and
 * off the event thread; until a picture is ready, its tile keeps the old one.
 */
final class TilePictures {
  private final ReviewState state;
  private final Runnable whenReady;
  private final Map<Group, BufferedImage> pictures = new HashMap<>();

  /** For each picture, all that it depends on. */
  private final Map<Group, List<Object>> pictured = new HashMap<>();

  private GroupSummary commonest;
  private boolean loading;

  TilePictures(ReviewState state, Runnable whenReady) {
    this.state = state;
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
            examples, shape.label(), area, density, state.chart.painter(), commonest.group());
    if (!loading && !wanted.equals(pictured.get(shape.group()))) {
      loading = true;
      pictured.put(shape.group(), wanted);
      TilePainter painter = new TilePainter(state, shape.examples(), shape.label(), commonest);
      state.inBackground(
          () -> painter.draw(area.width, area.height, density),
          picture -> {
            loading = false;
            pictures.put(shape.group(), picture);
            whenReady.run();
          });
    }
    g.drawImage(pictures.get(shape.group()), area.x, area.y, area.width, area.height, null);
  }
}
