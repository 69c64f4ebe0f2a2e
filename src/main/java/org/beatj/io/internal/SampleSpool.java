package org.beatj.io.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.beatj.BeatJException;

/** Keeps samples that had to be decoded, one after the other, and reads lists of them from text. */
public final class SampleSpool implements Closeable {
  private static final int LONGEST_NUMBER = 64;

  private final Spool spool = new Spool();
  private final ByteBuffer out = ByteBuffer.allocate(1 << 14);
  private final char[] number = new char[LONGEST_NUMBER];
  private int length;

  /** Returns the number of samples so far. */
  public long count() {
    return (spool.size() + out.position()) / Float.BYTES;
  }

  /** Appends a sample. */
  public void add(double sample) throws IOException {
    if (!out.hasRemaining()) {
      flush();
    }
    out.putFloat((float) sample);
  }

  private void flush() throws IOException {
    spool.append(out.array(), out.position());
    out.clear();
  }

  /** Takes the next character of a list of numbers. White space ends each, the last one too. */
  public void parse(char character) throws IOException {
    if (character > ' ') {
      if (length == LONGEST_NUMBER) {
        throw noNumber();
      }
      number[length++] = character;
    } else if (length > 0) {
      add(value());
      length = 0;
    }
  }

  private double value() {
    int at = number[0] == '-' && length > 1 ? 1 : 0;
    double whole = 0;
    for (; at < length && number[at] >= '0' && number[at] <= '9'; at++) {
      whole = 10 * whole + (number[at] - '0');
    }
    if (at == length) {
      return number[0] == '-' ? 0 - whole : whole;
    }
    String text = new String(number, 0, length);
    double value = Texts.number(text);
    if (Double.isNaN(value) && !text.equalsIgnoreCase("NaN")) {
      throw noNumber();
    }
    return value;
  }

  private static BeatJException noNumber() {
    return new BeatJException("It is damaged: among its samples is one that is no number.");
  }

  /** Returns the samples from one on, up to the last so far. They can be read after the finish. */
  public Matrix since(long first) {
    return new Matrix(
        spool.opener(),
        first * Float.BYTES,
        count() * Float.BYTES,
        SampleType.FLOAT32,
        out.order());
  }

  /** Ends the writing. */
  public void finish() throws IOException {
    flush();
    spool.finish();
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
