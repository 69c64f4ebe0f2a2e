package org.beatj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.StartTime;
import org.beatj.io.internal.Texts;

/**
 * A header file: a record line, and then signal lines or segment lines. Comments, where names and
 * birth dates may stand, are not read.
 */
final class Header {
  static final int DEFAULT_RATE = 250;

  /** The name of a segment that is a gap. */
  static final String GAP = "~";

  private static final int MAX_MEGABYTES = 8;

  final Path file;
  final List<Signal> signals = new ArrayList<>();
  final List<String> segmentNames = new ArrayList<>();
  final List<Long> segmentFrames = new ArrayList<>();

  private final String text;
  private int position;
  private int lineNumber;
  private boolean statesRate;
  private double frameRate = DEFAULT_RATE;
  private long frames;
  private StartTime start = StartTime.UNKNOWN;

  private Header(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  static Header read(Path file) throws IOException {
    Header header = new Header(file, Texts.whole(file, MAX_MEGABYTES));
    try {
      header.parse();
    } catch (BeatJException e) {
      throw new BeatJException(
          "Line " + header.lineNumber + " of the header: " + e.getMessage(), e);
    }
    return header;
  }

  /** Returns whether the header gives a rate. If not, the specification's default holds. */
  boolean statesRate() {
    return statesRate;
  }

  /** Returns the frames a second, or 0 if the header says so. */
  double frameRate() {
    return frameRate;
  }

  /** Returns the number of frames, or 0 if the header doesn't give it. */
  long frames() {
    return frames;
  }

  /** Returns the base time and date. */
  StartTime start() {
    return start;
  }

  boolean hasSegments() {
    return !segmentNames.isEmpty();
  }

  /** Returns the most samples that a signal has in a frame. */
  int perFrame() {
    int most = 1;
    for (Signal signal : signals) {
      most = Math.max(most, signal.perFrame);
    }
    return most;
  }

  private void parse() {
    List<String> words = Texts.words(nextLine("the record line"), 7);
    if (words.size() < 2 || !isDigits(words.get(1))) {
      throw new BeatJException(
          "This is no WFDB record line, which starts with a name and the number of signals.");
    }
    long count = Fields.count(words.get(1), "number of signals");
    InputLimits.check(count, InputLimits.LEADS, "signals");
    statesRate = words.size() > 2;
    if (statesRate) {
      String rates = words.get(2);
      frameRate = Fields.number(rates.substring(0, Fields.next(rates, 0, "/(")), "sampling rate");
      if (frameRate != 0 && !InputLimits.isRate(frameRate)) {
        throw Fields.wrong(
            rates, "sampling rate", "above 0 and at most " + InputLimits.RATE + " Hz");
      }
    }
    frames = words.size() > 3 ? length(words.get(3)) : 0;
    if (words.size() > 4) {
      start = baseTime(words.get(4), words.size() > 5 ? words.get(5) : "");
    }
    String name = words.get(0);
    String suffix = name.substring(name.lastIndexOf('/') + 1);
    if (suffix.length() < name.length() && isDigits(suffix) && segmentsFollow()) {
      parseSegments(Fields.count(suffix, "number of segments"));
    } else {
      for (int i = 1; i <= count; i++) {
        signals.add(new Signal(nextLine("signal " + i + " of " + count), i));
      }
    }
  }

  /** The time may lack its hours. Programs write 0:0:0 without a date when they know neither. */
  private static StartTime baseTime(String time, String date) {
    String day = date.replaceFirst("^(\\d\\d?)/(\\d\\d?)/(\\d{4})$", "$3-$2-$1");
    boolean blank = time.matches("[0:.]*") && !day.matches("[12]\\d{3}-.*");
    String hours = time.indexOf(':') == time.lastIndexOf(':') ? " 0:" : " ";
    return blank ? StartTime.UNKNOWN : StartTime.find(day + hours + time);
  }

  /** Tells {@code multi/3}, with three segments, from {@code mitdb/100}, a name with a folder. */
  private boolean segmentsFollow() {
    int oldPosition = position;
    int oldLineNumber = lineNumber;
    List<String> words = Texts.words(nextLine("its signals or segments"), 3);
    position = oldPosition;
    lineNumber = oldLineNumber;
    return words.size() == 2 && !words.get(0).endsWith(".dat");
  }

  private void parseSegments(long count) {
    InputLimits.check(count, InputLimits.SEGMENTS, "segments");
    for (int i = 1; i <= count; i++) {
      List<String> words = Texts.words(nextLine("segment " + i + " of " + count), 3);
      if (words.size() < 2) {
        throw new BeatJException("A segment needs a name and a length.");
      }
      segmentNames.add(words.get(0));
      segmentFrames.add(length(words.get(1)));
    }
  }

  private static long length(String word) {
    long length = Fields.count(word, "number of samples");
    InputLimits.check(length, InputLimits.SAMPLES, "samples");
    return length;
  }

  private static boolean isDigits(String word) {
    boolean digits = !word.isEmpty();
    for (int i = 0; digits && i < word.length(); i++) {
      digits = word.charAt(i) >= '0' && word.charAt(i) <= '9';
    }
    return digits;
  }

  /** Returns the next line that is neither empty nor a comment. */
  private String nextLine(String expected) {
    while (position < text.length()) {
      int end = Fields.next(text, position, "\r\n");
      String line = text.substring(position, end);
      position = end + (text.startsWith("\r\n", end) ? 2 : 1);
      lineNumber++;
      InputLimits.check(line.length(), InputLimits.LINE, "characters in a line");
      List<String> content = Texts.words(line, 1);
      if (!content.isEmpty() && !content.get(0).startsWith("#")) {
        return line;
      }
    }
    lineNumber++;
    throw new BeatJException("The file ends before " + expected + ".");
  }
}
