package org.beatj.command;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GenericDialog;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.bridge.MenuCommand;
import org.beatj.imagej.input.ImageSignal;
import org.beatj.imagej.review.Review;
import org.beatj.io.Recordings;
import org.beatj.review.LoadedBeats;
import org.beatj.signal.Recording;
import org.beatj.text.Words;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Opens a recording as a chart or, on request, as a calibrated image of samples by leads.
 *
 * <p>Inputs: {@code file}, {@code rate}, {@code asImage} and {@code savedBeats}. Outputs: {@code
 * image} and {@code recording}.
 */
@Plugin(
    type = Command.class,
    label = "Open ECG...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class OpenEcg extends MenuCommand {
  @Parameter(label = "File", persist = false)
  private File file;

  @Parameter(
      label = "Sampling rate (Hz)",
      description = "empty for the file's own",
      min = "0",
      max = "1000000",
      required = false,
      persist = false)
  private Double rate;

  @Parameter(
      label = "As an image of samples x leads, not as a chart",
      required = false,
      persist = false)
  private boolean asImage;

  /** Whether to take any corrected beats beside the file. A user who isn't in a macro is asked. */
  @Parameter(required = false, persist = false)
  private boolean savedBeats;

  @Parameter(type = ItemIO.OUTPUT)
  private ImagePlus image;

  @Parameter(type = ItemIO.OUTPUT)
  private Recording recording;

  /** Creates the command. */
  public OpenEcg() {}

  @Override
  protected void prepare(Form form) {
    form.suggest("rate", null);
    form.hide("saved_beats");
  }

  @Override
  protected void converse(Form form) {
    try {
      Optional<LoadedBeats> found = review().findCorrections();
      if (found.isPresent() && wanted(found.get())) {
        review().take(found.get());
        form.record("saved_beats", true);
      }
    } catch (BeatJException e) {
      Host.warn(image.getTitle(), Collections.singletonList(e.getMessage()));
    }
  }

  private static boolean wanted(LoadedBeats found) {
    long edited = found.beats().asList().stream().filter(Beat::edited).count();
    GenericDialog question = new GenericDialog("Saved Beats");
    question.addMessage(
        (found.file().getFileName() + " holds " + Words.count(found.beats().size(), "beat"))
            + (" of this recording, " + edited + " of them edited."));
    question.setOKLabel("Load Them");
    question.setCancelLabel("Not Now");
    question.showDialog();
    return question.wasOKed();
  }

  private Review review() {
    return Review.of(EcgDocument.of(image).orElseThrow(IllegalStateException::new));
  }

  @Override
  public void run() {
    Path path = file.toPath().toAbsolutePath();
    boolean own = rate == null || rate == 0;
    recording = Recordings.open(path, own ? OptionalDouble.empty() : OptionalDouble.of(rate));
    Path source = Recordings.files(path).get(0);
    String title = String.valueOf(source.getFileName());
    if (asImage && recording.holdsIntervals()) {
      throw new UsageException(title + " holds intervals, and so no samples for an image.");
    }
    if (asImage) {
      String unique = WindowManager.makeUniqueName(title);
      image = ImageSignal.toImage(unique, recording, Host.progress("Reading " + title));
      EcgDocument.onImage(
          image, ImageSignal.toRecording(image, OptionalDouble.of(recording.rate())), source);
    } else {
      image = EcgDocument.withChart(title, recording, source).image();
    }
    Host.show(image);
    Host.warn(title, recording.warnings());
    if (recording.holdsIntervals()) {
      Settings settings = Settings.defaults();
      Beats beats = new Analysis(settings).analyze(recording).beats();
      review().document().replace(recording, History.of(beats), settings);
    }
    if (savedBeats) {
      review().findCorrections().ifPresent(review()::take);
    }
  }
}
