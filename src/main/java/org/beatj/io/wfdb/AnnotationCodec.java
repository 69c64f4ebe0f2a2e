package org.beatj.io.wfdb;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Texts;

/**
 * The MIT annotation format: little-endian words of a 6-bit code and a 10-bit value. For a code up
 * to 49 the value is the time since the annotation before. The highest codes skip time or add a
 * field to the annotation before, and a word of 0 ends the file.
 */
final class AnnotationCodec {
  /** Starts the note at sample 0 that gives the ticks a second. */
  static final String RESOLUTION = "## time resolution:";

  private static final int LAST_TYPE = 49;
  private static final int SKIP = 59;
  private static final int NUMBER = 60;
  private static final int SUBTYPE = 61;
  private static final int CHANNEL = 62;
  private static final int TEXT = 63;
  private static final int MAX_VALUE = 0x3FF;
  private static final int MAX_TEXT = 255;

  private final byte[] bytes;
  private int position;
  private int channel;

  private AnnotationCodec(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the annotations in the order of the file. */
  static List<Annotation> decode(byte[] bytes, Collection<String> warnings) {
    AnnotationCodec in = new AnnotationCodec(bytes);
    List<Annotation> annotations = new ArrayList<>();
    long time = 0;
    while (in.has(2)) {
      int word = in.word();
      int code = word >> 10;
      if (word == 0) {
        in.checkRestIsPadding();
        return annotations;
      } else if (code == SKIP) {
        if (!in.has(4)) {
          break;
        }
        time += in.word() << 16 | in.word();
      } else if (code > LAST_TYPE) {
        throw in.damaged();
      } else {
        time += word & MAX_VALUE;
        if (time < 0 || time > InputLimits.SAMPLES) {
          throw in.damaged();
        }
        Annotation annotation = in.withFields(time, code);
        if (code != 0) {
          annotations.add(annotation);
        }
      }
    }
    if (in.isText()) {
      throw new BeatJException("This is text, not a WFDB annotation file.");
    }
    warnings.add("The annotation file is cut short: it has no end mark.");
    return annotations;
  }

  private Annotation withFields(long time, int type) {
    int subtype = 0;
    String text = "";
    while (has(2) && (bytes[position + 1] & 0xFF) >> 2 >= NUMBER) {
      int word = word();
      int code = word >> 10;
      if (code == SUBTYPE) {
        subtype = (byte) word;
      } else if (code == CHANNEL) {
        channel = word & 0xFF;
      } else if (code == TEXT) {
        int length = Math.min(word & MAX_VALUE, bytes.length - position);
        text = Texts.field(bytes, position, length);
        position += length + length % 2;
      }
    }
    return new Annotation(time, type, subtype, channel, text);
  }

  private boolean has(int count) {
    return position + count <= bytes.length;
  }

  private int word() {
    position += 2;
    return (bytes[position - 1] & 0xFF) << 8 | bytes[position - 2] & 0xFF;
  }

  private void checkRestIsPadding() {
    for (int i = position; i < bytes.length; i++) {
      if (bytes[i] != 0) {
        throw damaged();
      }
    }
  }

  /** Any two ASCII characters make a valid word, so text would pass for annotations. */
  private boolean isText() {
    for (byte each : bytes) {
      if (each >= 0 && each < ' ' && !Character.isWhitespace(each)) {
        return false;
      }
    }
    return bytes.length > 2;
  }

  private BeatJException damaged() {
    return new BeatJException(
        "This is no WFDB annotation file, or it is damaged at byte " + (position - 2) + ".");
  }

  /** Returns a whole file, which states its rate unless that is NaN. */
  static byte[] encode(List<Annotation> annotations, double rate) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(2 * annotations.size() + 256);
    if (!Double.isNaN(rate)) {
      put(out, Annotation.NOTE, 0);
      putText(
          out, RESOLUTION + " " + BigDecimal.valueOf(rate).stripTrailingZeros().toPlainString());
      // An empty annotation at sample 0 ends the notes that describe the file.
      putSkip(out, -1);
      put(out, 0, 1);
    }
    long time = 0;
    int channel = 0;
    for (Annotation annotation : annotations) {
      while (annotation.sample() - time > MAX_VALUE) {
        int skipped = (int) Math.min(annotation.sample() - time, Integer.MAX_VALUE);
        putSkip(out, skipped);
        time += skipped;
      }
      put(out, annotation.code(), (int) (annotation.sample() - time));
      time = annotation.sample();
      if (annotation.subtype() != 0) {
        put(out, SUBTYPE, annotation.subtype() & MAX_VALUE);
      }
      if (annotation.channel() != channel) {
        channel = annotation.channel();
        put(out, CHANNEL, channel);
      }
      if (!annotation.text().isEmpty()) {
        putText(out, annotation.text());
      }
    }
    put(out, 0, 0);
    return out.toByteArray();
  }

  private static void putSkip(ByteArrayOutputStream out, int interval) {
    put(out, SKIP, 0);
    putWord(out, interval >> 16);
    putWord(out, interval);
  }

  private static void putText(ByteArrayOutputStream out, String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    int length = Math.min(encoded.length, MAX_TEXT);
    put(out, TEXT, length);
    out.write(encoded, 0, length);
    if (length % 2 != 0) {
      out.write(0);
    }
  }

  private static void put(ByteArrayOutputStream out, int code, int value) {
    putWord(out, code << 10 | value);
  }

  private static void putWord(ByteArrayOutputStream out, int word) {
    out.write(word);
    out.write(word >> 8);
  }
}
