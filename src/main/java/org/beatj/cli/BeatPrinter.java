package org.beatj.cli;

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
import org.beatj.analysis.BeatStream;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.dsp.Wave;
import org.beatj.io.BeatColumn;

/** Prints the beat table row by row. It throws a CancellationException once nobody reads. */
final class BeatPrinter {
  private final PrintWriter out;
  private final double rate;
  private final Deque<Unreadable> gaps = new ArrayDeque<>();
  private long longestWait;
  private Beat previous;

  BeatPrinter(PrintWriter out, double rate) {
    this.out = out;
    this.rate = rate;
  }

  /** Prints the heading, and hears of a stream's gaps from now on. */
  void start(BeatStream stream) {
    // The gaps of a block come before its beats, and no block is as long as the history.
    double seconds = stream.delay() + stream.learningTime() + Wave.HISTORY_SECONDS;
    longestWait = (long) Math.ceil(seconds * rate);
    stream.onGap(this::remember);
    printRow(BeatColumn::heading);
  }

  boolean hasPrintedBeats() {
    return previous != null;
  }

  /** Of the gaps that lie before any beat still to come, only the last matters. */
  private void remember(Unreadable gap) {
    long settled = gap.start() - longestWait;
    Unreadable last = null;
    while (!gaps.isEmpty() && gaps.getFirst().end() < settled) {
      last = gaps.removeFirst();
    }
    if (last != null) {
      gaps.addFirst(last);
    }
    gaps.addLast(gap);
  }

  void print(Beat beat) {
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
    out.print(
        Arrays.stream(BeatColumn.of(BeatSource.ECG))
            .map(cell)
            .collect(Collectors.joining(",", "", "\n")));
    // Both checks flush. System.out keeps its errors from the writer around it.
    if (out.checkError() || System.out.checkError()) {
      throw new CancellationException();
    }
  }
}
