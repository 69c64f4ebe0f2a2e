package org.beatj.command;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.MenuCommand;
import org.beatj.imagej.input.HostSignal;
import org.scijava.plugin.Parameter;

/** A command on the ECG of the active image, or of the image that a script passes. */
abstract class DocumentCommand extends MenuCommand {
  @Parameter(required = false, persist = false)
  private ImagePlus image;

  /**
   * Returns the document. A plot or an image of samples that has none yet gets one.
   *
   * @throws BeatJException if there is no image, or it is no ECG
   */
  final EcgDocument document() {
    ImagePlus target = orActive(image);
    return EcgDocument.of(target)
        .orElseGet(() -> HostSignal.of(target, null, OptionalDouble.empty()).openDocument());
  }

  /**
   * Returns the image that a script passed or, if that is null, the active one; for a figure, its
   * ECG.
   */
  static ImagePlus orActive(ImagePlus passed) {
    ImagePlus target = passed != null ? passed : WindowManager.getCurrentImage();
    if (target == null) {
      throw new BeatJException("No ECG is open. Start with Open ECG... or Demo ECG.");
    }
    return Host.subjectOf(target);
  }
}
