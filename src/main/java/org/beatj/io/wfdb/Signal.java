package org.beatj.io.wfdb;

import java.util.List;
import org.beatj.BeatJException;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Texts;
import org.beatj.signal.Lead;

/** A signal line of a header. */
final class Signal {
  static final int MAX_PER_FRAME = 1 << 18;
  static final int DEFAULT_GAIN = 200;

  private static final int FILE = 0;
  private static final int FORMAT = 1;
  private static final int GAIN = 2;
  private static final int RESOLUTION = 3;
  private static final int ZERO = 4;
  private static final int INITIAL = 5;
  private static final int CHECKSUM = 6;
  private static final int BLOCK = 7;
  private static final int DESCRIPTION = 8;

  final String file;
  final long format;
  final int perFrame;

  /** The number of frames that lie before the signal's sample 0. */
  final long skew;

  final long byteOffset;
  final boolean calibrated;

  /** ADC units per physical unit. */
  final double gain;

  final double baseline;
  final int initial;
  final boolean hasChecksum;
  final short checksum;
  final Lead lead;

  /** Parses the line of the signal with this number, from 1. */
  Signal(String line, int number) {
    List<String> words = Texts.words(line, DESCRIPTION + 1);
    if (words.size() <= FORMAT) {
      throw new BeatJException("A signal needs a file name and a format.");
    }
    file = words.get(FILE);
    String storage = words.get(FORMAT);
    format = Fields.count(storage.substring(0, Fields.next(storage, 0, "x:+")), "signal format");
    long samples = modifier(storage, 'x', "number of samples a frame");
    InputLimits.check(samples, MAX_PER_FRAME, "samples a frame");
    perFrame = (int) Math.max(1, samples);
    skew = modifier(storage, ':', "skew");
    InputLimits.check(skew, Integer.MAX_VALUE, "frames of skew");
    byteOffset = modifier(storage, '+', "byte offset");

    int numbers = numericFields(words);
    long zero = numbers > ZERO ? Fields.whole(words.get(ZERO), "ADC zero") : 0;
    initial = (int) (numbers > INITIAL ? Fields.number(words.get(INITIAL), "first value") : zero);
    hasChecksum = numbers > CHECKSUM;
    checksum = (short) (hasChecksum ? Fields.whole(words.get(CHECKSUM), "checksum") : 0);

    String scale = words.size() > GAIN ? words.get(GAIN) : "0";
    int slash = Fields.next(scale, 0, "/");
    int bracket = Math.min(Fields.next(scale, 0, "("), slash);
    double stated = Fields.number(scale.substring(0, bracket), "gain");
    calibrated = stated != 0;
    gain = calibrated ? stated : DEFAULT_GAIN;
    baseline = bracket < slash ? baseline(scale.substring(bracket, slash)) : zero;
    if (!Float.isFinite((float) ((Math.abs(baseline) + 0x1p31) / gain))) {
      throw Fields.wrong(scale, "gain", "of sane size");
    }
    String unit = slash + 1 < scale.length() ? scale.substring(slash + 1) : "mV";
    String name = Texts.printable(String.join(" ", words.subList(numbers, words.size())));
    lead = new Lead(name.isEmpty() ? "Lead " + number : name, Texts.printable(unit));
  }

  /** Returns how many fields precede the description, which some writers start too early. */
  private static int numericFields(List<String> words) {
    int count = Math.min(words.size(), RESOLUTION);
    while (count < words.size()
        && count <= BLOCK
        && !Character.isLetter(words.get(count).charAt(0))) {
      count++;
    }
    if (count > RESOLUTION) {
      Fields.count(words.get(RESOLUTION), "ADC resolution");
    }
    return count;
  }

  private static long modifier(String storage, char mark, String what) {
    int start = storage.indexOf(mark) + 1;
    return start == 0
        ? 0
        : Fields.count(storage.substring(start, Fields.next(storage, start, "x:+")), what);
  }

  private static double baseline(String bracketed) {
    if (!bracketed.endsWith(")")) {
      throw Fields.wrong(bracketed, "baseline", "a number in brackets");
    }
    return Fields.number(bracketed.substring(1, bracketed.length() - 1), "baseline");
  }

  /** Returns whether the signal has no file, as in a layout segment. */
  boolean isNull() {
    return format == 0 || file.equals("~");
  }
}
