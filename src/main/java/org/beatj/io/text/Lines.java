package org.beatj.io.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import org.beatj.BeatJException;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Texts;
import org.beatj.io.internal.UnpackedStream;

/** The lines of a file in any encoding and with any line ends, each as a stretch of one buffer. */
final class Lines implements Closeable {
  private static final int PROBE_BYTES = 1 << 16;

  final char[] buffer = new char[2 * InputLimits.LINE];
  int start;
  int end;

  /** The number of the present line, from 1. */
  long number;

  /** Whether the present line has a line end. Only a file's last line can lack one. */
  boolean ended;

  private final InputStream whole;
  private final Reader in;
  private int next;
  private int filled;
  private boolean afterReturn;

  /** Reads a stream, whose encoding its first bytes show. */
  Lines(byte[] head, InputStream whole) {
    this.whole = whole;
    in = new InputStreamReader(whole, Texts.charset(head));
  }

  static Lines of(TextSource text) throws IOException {
    return new Lines(text.head(PROBE_BYTES), text.open());
  }

  /** Returns whether the text has come to the end of an archive that is cut short. */
  boolean isCut() {
    return whole instanceof UnpackedStream && ((UnpackedStream) whole).isCut();
  }

  /** Moves to the next line, if there is one. */
  boolean next() throws IOException {
    if (afterReturn && (next < filled || fill()) && buffer[next] == '\n') {
      next++;
    }
    number++;
    int at = endFrom(next);
    while (at == filled && at - next <= InputLimits.LINE) {
      int seen = at - next;
      if (!fill()) {
        at = filled;
        break;
      }
      at = endFrom(next + seen);
    }
    if (at - next > InputLimits.LINE) {
      throw new BeatJException(
          "Line "
              + number
              + " is longer than BeatJ's limit of "
              + InputLimits.LINE
              + " characters. A table needs a row for each sample.");
    }
    start = next;
    end = at;
    ended = at < filled;
    afterReturn = ended && buffer[at] == '\r';
    next = ended ? at + 1 : at;
    return ended || end > start;
  }

  private int endFrom(int from) {
    for (int at = from; at < filled; at++) {
      char character = buffer[at];
      if (character <= '\r' && (character == '\n' || character == '\r')) {
        return at;
      }
    }
    return filled;
  }

  /** Moves what is unread to the buffer's start, and reads more if there is any. */
  private boolean fill() throws IOException {
    System.arraycopy(buffer, next, buffer, 0, filled - next);
    filled -= next;
    next = 0;
    int count = in.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, count);
    return count > 0;
  }

  String text() {
    return new String(buffer, start, end - start);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
