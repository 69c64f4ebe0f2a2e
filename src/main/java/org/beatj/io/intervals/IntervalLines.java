package org.beatj.io.intervals;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Texts;

/** Reads the lines of a file of intervals, in any encoding and with any line ends. */
final class IntervalLines {
  private static final int MOST_BYTES = 100_000_000;
  private static final int CHUNK = 1 << 14;

  private IntervalLines() {}

  /** Hands on each line that isn't blank, with its number from 1. */
  static void read(Path file, ObjIntConsumer<String> lines) throws IOException {
    InputLimits.check(Files.size(file), MOST_BYTES, "bytes of intervals");
    try (InputStream in = Files.newInputStream(file);
        Reader text = new InputStreamReader(in, Texts.charset(ByteFile.head(file, CHUNK)))) {
      read(text, lines);
    }
  }

  static void read(Reader text, ObjIntConsumer<String> lines) throws IOException {
    StringBuilder line = new StringBuilder();
    char[] chunk = new char[CHUNK];
    int number = 1;
    char previous = 0;
    for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
      for (int i = 0; i < count; previous = chunk[i++]) {
        char next = chunk[i];
        if (next == '\n' || next == '\r') {
          handOn(line, number, lines);
          number += next == '\n' && previous == '\r' ? 0 : 1;
        } else if (line.length() == InputLimits.LINE) {
          throw new BeatJException(
              "Line " + number + " is longer than " + InputLimits.LINE + " characters.");
        } else {
          line.append(next != '\t' && Texts.isSpace(next) ? ' ' : next);
        }
      }
    }
    handOn(line, number, lines);
  }

  private static void handOn(StringBuilder line, int number, ObjIntConsumer<String> lines) {
    String text = line.toString();
    line.setLength(0);
    if (!text.trim().isEmpty()) {
      lines.accept(text, number);
    }
  }

  /** Returns the failure of a line that should hold a number. Its text may be private. */
  static BeatJException noNumber(int line) {
    return new BeatJException("Line " + line + " has no number where the other rows have one.");
  }
}
