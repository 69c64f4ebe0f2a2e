package org.beatj.io.wfdb;

import java.util.Objects;
import java.util.Optional;
import org.beatj.beat.BeatClass;

/** One entry of an annotation file: a beat, a change of rhythm, a note. It is immutable. */
public final class Annotation {
  static final int NOISE = 14;
  static final int NOTE = 22;

  /** The symbol of each code, and a space for a code that has none. */
  private static final String SYMBOLS = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";

  private static final String[] SYMBOLS_OF_CLASS = {"NLRB", "AaJSejn", "VEr", "F", "Q/f?"};
  private static final BeatClass[] CLASSES = BeatClass.values();

  private final long sample;
  private final int code;
  private final int subtype;
  private final int channel;
  private final String text;

  Annotation(long sample, int code, int subtype, int channel, String text) {
    this.sample = sample;
    this.code = code;
    this.subtype = subtype;
    this.channel = channel;
    this.text = text;
  }

  /**
   * Creates an annotation.
   *
   * @param symbol one of WFDB's, such as {@code N} or {@code +}
   * @param text such as {@code (AFIB}, or empty
   */
  public static Annotation of(long sample, char symbol, String text) {
    int code = SYMBOLS.indexOf(symbol);
    if (code <= 0 || sample < 0) {
      throw new IllegalArgumentException("No annotation is '" + symbol + "' at sample " + sample);
    }
    return new Annotation(sample, code, 0, 0, text);
  }

  /** Returns the sample, from 0. */
  public long sample() {
    return sample;
  }

  /** Returns WFDB's symbol, such as {@code L} or {@code +}, or a space if the code has none. */
  public char symbol() {
    return code < SYMBOLS.length() ? SYMBOLS.charAt(code) : ' ';
  }

  /** Returns WFDB's number for the type of annotation. */
  public int code() {
    return code;
  }

  /** Returns the subtype. At a change of signal quality, -1 means that nothing is readable. */
  public int subtype() {
    return subtype;
  }

  /** Returns the signal that it belongs to, from 0. */
  public int channel() {
    return channel;
  }

  /** Returns the auxiliary text, such as {@code (AFIB} at a change of rhythm, or an empty one. */
  public String text() {
    return text;
  }

  /** Returns the class that EC57 gives it, if it is a beat. */
  public Optional<BeatClass> beatClass() {
    for (int i = 0; i < CLASSES.length; i++) {
      if (SYMBOLS_OF_CLASS[i].indexOf(symbol()) >= 0) {
        return Optional.of(CLASSES[i]);
      }
    }
    return Optional.empty();
  }

  Annotation at(long newSample) {
    return new Annotation(newSample, code, subtype, channel, text);
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Annotation)) {
      return false;
    }
    Annotation that = (Annotation) other;
    return sample == that.sample
        && code == that.code
        && subtype == that.subtype
        && channel == that.channel
        && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sample, code, subtype, channel, text);
  }

  @Override
  public String toString() {
    return symbol() + text + "@" + sample;
  }
}
