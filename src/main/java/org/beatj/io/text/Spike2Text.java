package org.beatj.io.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.BeatJException;
import org.beatj.file.FileFailures;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.ChannelSet;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleSpool;
import org.beatj.io.internal.StoredChannel;
import org.beatj.io.internal.Texts;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Units;
import org.beatj.signal.Recording;

/**
 * Spike2's export as a list: perhaps a summary, and then channel after channel. Each begins with
 * lines of its kind, a comment, its title and, for a waveform, its unit. The lines under
 * INFORMATION, which may name people, are not read.
 */
final class Spike2Text {
  private static final int KIND = 0;
  private static final int TITLE = 2;
  private static final int UNIT = 3;
  private static final int SUMMARY_RATE = 5;

  private final Path file;
  private final SampleSpool spool;
  private final ChannelSet set = new ChannelSet();

  /** The summary's rate of each channel, which has more digits than the channel's own interval. */
  private final Map<String, Double> rates = new HashMap<>();

  private String number;
  private final List<String> header = new ArrayList<>();
  private StoredChannel channel;
  private long first;
  private double start;
  private double rate;

  private Spike2Text(Path file, SampleSpool spool) {
    this.file = file;
    this.spool = spool;
  }

  static boolean fits(String head) {
    return head.matches("(?s)\\s*\"?(INFORMATION|SUMMARY|CHANNEL)\\b.*")
        && head.matches("(?s).*[\r\n\t,;]\"?(Waveform|RealWave|Marker)\"?[\r\n\t,;].*");
  }

  static Recording read(Path file, TextSource text) throws IOException {
    Matcher delimiter =
        Pattern.compile("(?m)^\"?(?:CHANNEL|\\d+)\"?([\t,; ])")
            .matcher(Texts.decode(text.head(4096)));
    Cells cells = new Cells(delimiter.find() ? delimiter.group(1).charAt(0) : '\t');
    try (Lines lines = Lines.of(text);
        SampleSpool spool = new SampleSpool()) {
      Spike2Text reader = new Spike2Text(file, spool);
      while (lines.next()) {
        cells.split(lines.buffer, lines.start, lines.end);
        if (cells.filled() > 0 || cells.quoted) {
          reader.readLine(cells, lines);
        }
      }
      reader.endRun();
      spool.finish();
      if (lines.isCut()) {
        reader.set.warn("The file is cut short.");
      }
      return reader.set.recording();
    }
  }

  private void readLine(Cells cells, Lines lines) throws IOException {
    if (cells.holds(0, "CHANNEL") && cells.filled() == 2) {
      endRun();
      number = cells.text(1);
      header.clear();
      channel = null;
    } else if (number == null) {
      InputLimits.check(rates.size(), InputLimits.SEGMENTS, "channels");
      rates.put(FileFailures.quote(cells.text(0)), Texts.number(cells.text(SUMMARY_RATE)));
    } else if (cells.holds(0, "START") || cells.holds(0, "GAP")) {
      startRun(cells);
    } else if (channel != null) {
      readSamples(cells, lines);
    } else if (header.size() <= TITLE
        || header.size() == UNIT && !header.get(KIND).contains("Mark")) {
      header.add(cells.text(0));
    } else {
      readMarker(cells);
    }
  }

  private String header(int line) {
    return line < header.size() ? header.get(line) : "";
  }

  private void startRun(Cells cells) {
    endRun();
    if (channel == null) {
      String title = header(TITLE).isEmpty() ? "Ch" + number : header(TITLE);
      channel = new StoredChannel(new Heading(title, header(UNIT)).lead(1));
      set.add(channel);
      String interval = cells.text(2);
      rate = Texts.number(interval) > 0 ? Units.rateOf(interval, "s") : Double.NaN;
      double exact = rates.getOrDefault(FileFailures.quote(number), Double.NaN);
      rate = Math.abs(1 / exact - 1 / rate) < 1e-5 ? exact : rate;
    }
    start = Texts.number(cells.text(1));
    first = spool.count();
  }

  private void endRun() {
    if (channel != null) {
      Matrix samples = spool.since(first);
      channel.add(start, rate, samples.rows(), samples.column(file, 0, 0, AdcScale.NONE));
    }
  }

  private void readSamples(Cells cells, Lines lines) throws IOException {
    for (int i = 0, filled = cells.filled(); i < filled; i++) {
      double value = DecimalMark.EITHER.read(cells, i);
      if (value != CellReader.INVALID) {
        spool.add(value);
      } else if (lines.ended) {
        throw new BeatJException("Line " + lines.number + " is no row of numbers.");
      } else {
        set.warn("The file is cut short.");
      }
    }
  }

  /** A marker has its time, its four codes as characters and as numbers, and perhaps a text. */
  private void readMarker(Cells cells) {
    double seconds = Texts.number(cells.text(0));
    if (header(KIND).equals("TextMark")) {
      set.mark(seconds, cells.text(Math.max(1, cells.filled() - 1)));
    } else if (header(KIND).equals("Marker")) {
      boolean key = (header(TITLE).equals("Keyboard") || cells.isBlank(2)) && !cells.isBlank(1);
      set.mark(
          seconds, header(TITLE) + " " + (key ? cells.text(1).substring(0, 1) : cells.text(2)));
    }
  }
}
