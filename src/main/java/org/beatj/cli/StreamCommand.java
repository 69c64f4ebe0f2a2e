package org.beatj.cli;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.analysis.BeatStream;
import org.beatj.analysis.Settings;
import org.beatj.analysis.realtime.RealTime;
import org.beatj.file.FileFailures;
import org.beatj.io.text.TextStream;
import org.beatj.prepare.Rates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code beatj stream}: samples on standard input, and each beat out as soon as it is known. */
@Command(
    name = "stream",
    description = {
      "Read samples on standard input, and print each beat as soon as it is known.",
      "The input is text: a row for each sample, a column for each lead, NaN for a missing sample."
          + " The output has the columns of NAME.beats.csv. --rate is required. The methods are"
          + " pan-tompkins and gonzalez, unless other real-time ones are chosen."
    })
final class StreamCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private AnalysisOptions options;

  @Override
  public void run() {
    Settings settings = RealTime.fromText(options.given());
    BeatStream.check(settings);
    options.threads();
    double rate =
        settings
            .rate()
            .orElseThrow(() -> new UsageException("Give the sampling rate in Hz with --rate."));
    Rates.check(rate, settings.species());
    try {
      analyze(new TextStream(System.in, rate), settings, rate);
    } catch (IOException | BeatJException e) {
      throw new BeatJException("standard input: " + FileFailures.describe(e), e);
    } catch (CancellationException e) {
      throw new BeatJException("Standard output is closed or full, so the stream ends.", e);
    }
  }

  private void analyze(TextStream text, Settings settings, double rate) throws IOException {
    BeatPrinter printer = new BeatPrinter(spec.commandLine().getOut(), rate);
    try (BeatStream stream = BeatStream.open(settings, rate, text.leads(), printer::print)) {
      printer.start(stream);
      stream.onWarning(this::warn);
      text.read(stream::push, this::warn);
    }
    if (!printer.hasPrintedBeats()) {
      warn("No beats were found. Check the leads, the sampling rate and the species.");
    }
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("beatj: warning: " + warning);
  }
}
