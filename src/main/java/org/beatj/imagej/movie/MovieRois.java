package org.beatj.imagej.movie;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
import ij.plugin.filter.ThresholdToSelection;
import ij.plugin.frame.RoiManager;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.movie.MovieRegion;

/** A movie's regions as ImageJ's ROIs, both ways. */
public final class MovieRois {
  private static final String OWN = "BeatJ.region";

  /** Where the regions come from. */
  public enum Choice {
    /** The ROI Manager's or else the overlay's, unless another is selected; or else found. */
    AUTO,
    /** The one that beats most. */
    FIND,
    /** The selection, or each of its parts. */
    SELECTION,
    /** Each area in the ROI Manager. */
    MANAGER,
    /** Each area in the overlay, which also works without a display. */
    OVERLAY
  }

  private final ImagePlus image;

  /** Creates the ROIs of a movie. */
  public MovieRois(ImagePlus image) {
    this.image = image;
  }

  /** Returns what {@link Choice#AUTO} stands for now. */
  public Choice usual() {
    Roi selection = image.getRoi();
    boolean selected = !rois(Choice.SELECTION).isEmpty();
    for (Choice list : Arrays.asList(Choice.MANAGER, Choice.OVERLAY)) {
      // The ROI that was added to a list last stays selected.
      if (rois(list).stream()
          .anyMatch(roi -> !selected || roi.getBounds().equals(selection.getBounds()))) {
        return list;
      }
    }
    return selected ? Choice.SELECTION : Choice.FIND;
  }

  /**
   * Returns the regions, or none if one is to be found.
   *
   * @throws BeatJException if the choice has no area
   */
  public List<MovieRegion> regions(Choice asked) {
    Choice choice = asked == Choice.AUTO ? usual() : asked;
    List<Roi> rois = rois(choice);
    if (rois.isEmpty() && choice != Choice.FIND) {
      throw new BeatJException(
          "regions: there is no area to take for '"
              + choice.name().toLowerCase(Locale.ROOT)
              + "'. Draw one, or use 'find'.");
    }
    List<MovieRegion> regions = new ArrayList<>();
    for (Roi roi : rois) {
      Rectangle box = roi.getBounds();
      ImageProcessor mask = roi.getMask();
      // ImageJ's own names are coordinates, such as 0012-0060-0064.
      boolean named = roi.getName() != null && !roi.getName().matches("[-\\d]*");
      regions.add(
          new MovieRegion(
              named ? roi.getName() : "ROI " + (regions.size() + 1),
              box.x,
              box.y,
              box.width,
              box.height,
              (x, y) -> mask == null || mask.getPixel(x - box.x, y - box.y) != 0));
    }
    return regions;
  }

  private List<Roi> rois(Choice choice) {
    Roi selection = image.getRoi();
    List<Roi> all = Collections.emptyList();
    if (choice == Choice.SELECTION && selection != null) {
      all =
          selection instanceof ShapeRoi
              ? parts((ShapeRoi) selection)
              : Collections.singletonList(selection);
    } else if (choice == Choice.MANAGER && RoiManager.getInstance2() != null) {
      all = Arrays.asList(RoiManager.getInstance2().getRoisAsArray());
    } else if (choice == Choice.OVERLAY && image.getOverlay() != null) {
      // A scale bar is a filled rectangle.
      all =
          Arrays.stream(image.getOverlay().toArray())
              .filter(roi -> roi.getFillColor() == null && roi.getProperty(OWN) == null)
              .collect(Collectors.toList());
    }
    return all.stream()
        .filter(roi -> roi.isArea() && !(roi instanceof TextRoi) && !(roi instanceof ImageRoi))
        .collect(Collectors.toList());
  }

  /** Returns the parts of a selection from left to right, or the whole if it has a hole. */
  private static List<Roi> parts(ShapeRoi selection) {
    List<Roi> parts = Arrays.asList(selection.getRois());
    parts.sort(Comparator.comparingInt(part -> part.getBounds().x));
    boolean apart =
        parts.stream()
            .allMatch(
                part ->
                    parts.stream()
                            .filter(other -> other.getBounds().contains(part.getBounds()))
                            .count()
                        == 1);
    return apart ? parts : Collections.singletonList(selection);
  }

  /** Outlines regions in the overlay, in place of those of an earlier analysis. */
  public void show(List<MovieRegion> regions) {
    Overlay overlay = image.getOverlay() == null ? new Overlay() : image.getOverlay();
    for (Roi roi : overlay.toArray()) {
      if (roi.getProperty(OWN) != null) {
        overlay.remove(roi);
      }
    }
    for (MovieRegion region : regions) {
      Roi outline = region.width() == 0 ? null : outline(region);
      if (outline != null) {
        add(overlay, outline, region);
        if (regions.size() > 1) {
          add(
              overlay,
              new TextRoi(
                  region.name(),
                  region.left(),
                  region.top() - 1,
                  new Font(Font.SANS_SERIF, Font.PLAIN, Math.max(7, image.getHeight() / 35))),
              region);
        }
      }
    }
    image.setOverlay(overlay);
  }

  private static void add(Overlay overlay, Roi roi, MovieRegion region) {
    roi.setProperty(OWN, "true");
    roi.setStrokeColor(Color.CYAN);
    overlay.add(roi, region.name());
  }

  private Roi outline(MovieRegion region) {
    ByteProcessor mask = new ByteProcessor(image.getWidth(), image.getHeight());
    Rectangle box =
        new Rectangle(region.left(), region.top(), region.width(), region.height())
            .intersection(mask.getRoi());
    for (int y = box.y; y < box.y + box.height; y++) {
      for (int x = box.x; x < box.x + box.width; x++) {
        mask.set(x, y, region.contains(x, y) ? 255 : 0);
      }
    }
    mask.setThreshold(255, 255, ImageProcessor.NO_LUT_UPDATE);
    return new ThresholdToSelection().convert(mask);
  }
}
