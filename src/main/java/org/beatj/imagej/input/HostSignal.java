package org.beatj.imagej.input;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.beatj.BeatJException;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.signal.Recording;

/**
 * Something to analyse, and the document that will show its beats. A chart and an image of samples
 * show them themselves. Anything else gets a new chart, but only once the analysis has succeeded.
 */
public final class HostSignal {
  private final Recording recording;
  private final Supplier<EcgDocument> document;

  private HostSignal(Recording recording, Supplier<EcgDocument> document) {
    this.recording = recording;
    this.document = document;
  }

  /**
   * Returns the signal of an image, plot, table, recording, ImgLib2 image, array or list.
   *
   * @param column for a table, the heading of the one column to take, or else null
   * @param rate in Hz, which overrides the signal's own
   * @throws BeatJException if it is no signal, or there is no rate
   */
  public static HostSignal of(Object signal, String column, OptionalDouble rate) {
    if (signal instanceof ImagePlus) {
      return of((ImagePlus) signal, rate);
    }
    if (signal instanceof Plot) {
      Plot plot = (Plot) signal;
      return charted(plot.getTitle() + " ECG", PlotSignal.toRecording(plot, rate));
    }
    if (signal instanceof ResultsTable) {
      Recording recording = TableSignal.toRecording((ResultsTable) signal, column, rate);
      return charted(column == null ? "Table ECG" : column, recording);
    }
    if (signal instanceof Recording) {
      return charted("ECG", atRate((Recording) signal, rate));
    }
    return charted("ECG", ScriptSignal.toRecording(signal, rate));
  }

  /** Throws a {@link BeatJException} unless an image is a chart, a plot or a signal. */
  public static void check(ImagePlus image) {
    if (!EcgDocument.of(image).flatMap(EcgDocument::chart).isPresent() && plot(image) == null) {
      ImageSignal.check(image);
    }
  }

  private static HostSignal of(ImagePlus image, OptionalDouble rate) {
    EcgDocument known = EcgDocument.of(image).orElse(null);
    if (known != null && known.chart().isPresent()) {
      return new HostSignal(atRate(known.recording(), rate), () -> known);
    }
    if (plot(image) != null) {
      return of(plot(image), null, rate);
    }
    // The pixels are read anew each time, since the user may have filtered or cropped them.
    boolean remembered = known != null && !rate.isPresent() && !isRecalibrated(image, known);
    Recording recording =
        ImageSignal.toRecording(
            image, remembered ? OptionalDouble.of(known.recording().rate()) : rate);
    return new HostSignal(
        recording, () -> known != null ? known : EcgDocument.onImage(image, recording, null));
  }

  /** Returns whether the calibration gives a rate other than the document's, beyond rounding. */
  private static boolean isRecalibrated(ImagePlus image, EcgDocument document) {
    double used = document.recording().rate();
    return Math.abs(ImageSignal.rate(image).orElse(used) / used - 1) > 1e-5;
  }

  private static Plot plot(ImagePlus image) {
    return (Plot) image.getProperty(Plot.PROPERTY_KEY);
  }

  private static HostSignal charted(String title, Recording recording) {
    return new HostSignal(
        recording,
        () -> {
          EcgDocument document = EcgDocument.withChart(title, recording, null);
          Host.show(document.image());
          return document;
        });
  }

  private static Recording atRate(Recording recording, OptionalDouble rate) {
    return rate.isPresent() ? recording.withRate(rate.getAsDouble()) : recording;
  }

  /** Returns the samples. */
  public Recording recording() {
    return recording;
  }

  /** Returns the signal's document. If it needs a new chart, that is made and shown now. */
  public EcgDocument openDocument() {
    return document.get();
  }
}
