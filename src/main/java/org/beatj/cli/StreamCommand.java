package org.beatj.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.analysis.BeatStream;
import org.beatj.analysis.Settings;
import org.beatj.analysis.internal.RealTime;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.dsp.Wave;
import org.beatj.io.BeatColumn;
import org.beatj.io.internal.Failures;
import org.beatj.io.text.TextStream;
import org.beatj.method.internal.Rates;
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

  private final Deque<Unreadable> gaps = new ArrayDeque<>();
  private double rate;
  private Beat previous;

  @Override
  public void run() {
    Settings settings = RealTime.fromText(options.given());
    RealTime.check(settings);
    options.threads();
    rate =
        settings
            .rate()
            .orElseThrow(() -> new UsageException("Give the sampling rate in Hz with --rate."));
    Rates.check(rate, settings.species());
    try {
      analyze(new TextStream(System.in, rate), settings);
    } catch (IOException | BeatJException e) {
      throw new BeatJException("standard input: " + Failures.describe(e), e);
    } catch (CancellationException e) {
      throw new BeatJException("Standard output is closed or full, so the stream ends.", e);
    }
  }

  private void analyze(TextStream text, Settings settings) throws IOException {
    try (BeatStream stream = BeatStream.open(settings, rate, text.leads(), this::print)) {
      // The gaps of a block come before its beats, and no block is as long as the history.
      long latest =
          (long) Math.ceil((stream.delay() + stream.learningTime() + Wave.HISTORY_SECONDS) * rate);
      stream.onGap(gap -> remember(gap, latest));
      printRow(BeatColumn::heading);
      text.read(stream::push, this::warn);
    }
    if (previous == null) {
      warn("No beats were found. Check the leads, the sampling rate and the species.");
    }
  }

  /** Of the gaps that lie before any beat still to come, only the last matters. */
  private void remember(Unreadable gap, long latest) {
    long settled = gap.start() - latest;
    Unreadable last = null;
    while (!gaps.isEmpty() && gaps.getFirst().end() < settled) {
      last = gaps.removeFirst();
    }
    if (last != null) {
      gaps.addFirst(last);
    }
    gaps.addLast(gap);
  }

  private void print(Beat beat) {
    List<Unreadable> before = new ArrayList<>();
    while (!gaps.isEmpty() && gaps.getFirst().start() < beat.sample()) {
      before.add(gaps.removeFirst());
    }
    List<Beat> latest =
        previous == null ? Collections.singletonList(beat) : Arrays.asList(previous, beat);
    Beats beats = new Beats(rate, beat.sample() + 1, latest, before);
    previous = beat;
    printRow(column -> column.text(beats, beats.size() - 1));
  }

  private void printRow(Function<BeatColumn, String> cell) {
    PrintWriter out = spec.commandLine().getOut();
    out.print(
        Arrays.stream(BeatColumn.values()).map(cell).collect(Collectors.joining(",", "", "\n")));
    // Both checks flush. System.out keeps its errors from the writer around it.
    if (out.checkError() || System.out.checkError()) {
      throw new CancellationException();
    }
  }

  private void warn(String warning) {
    spec.commandLine().getErr().println("beatj: warning: " + warning);
  }
}
