package org.beatj.io.edf;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Writes EDF and BDF from the specification. A stored x stands for x / 10 + 5 microvolts. */
public final class EdfFile {
  private record Signal(String label, int[] samples) {}

  private final List<Signal> signals = new ArrayList<>();
  private final int records;
  private final String seconds;
  private int bytes = 2;
  private String kind = "";

  /** Starts a file of so many data records, each of a length as the header gives it. */
  public EdfFile(int records, String seconds) {
    this.records = records;
    this.seconds = seconds;
  }

  /** Makes it BDF. */
  public EdfFile bdf() {
    bytes = 3;
    return this;
  }

  /** Adds a signal, whose samples are shared out among the data records. */
  public EdfFile signal(String label, int... samples) {
    signals.add(new Signal(label, samples));
    return this;
  }

  /** Makes it discontinuous EDF+, with each data record's onset and, after a bar, annotations. */
  public EdfFile onsets(String... onsets) {
    kind = "EDF+D";
    int[] words = new int[16 * records];
    for (int i = 0; i < words.length; i++) {
      byte[] text =
          Arrays.copyOf(
              (onsets[i / 16] + "|")
                  .replaceFirst("\\|", "\024\024\0")
                  .replace('|', '\024')
                  .getBytes(StandardCharsets.UTF_8),
              32);
      words[i] = text[i % 16 * 2] & 0xFF | text[i % 16 * 2 + 1] << 8;
    }
    return signal("EDF Annotations", words);
  }

  /** Returns the file. */
  public byte[] bytes() {
    StringBuilder header = new StringBuilder(bytes == 2 ? "0       " : "ÿBIOSEMI");
    header.append("%-80s%-80s".formatted("X F 02-MAY-1951 Jane_Doe", "Startdate X X X X"));
    header.append("01.01.0100.00.00%-8s%-44s".formatted(256 + 256 * signals.size(), kind));
    header.append("%-8s%-8s%-4s".formatted(records, seconds, signals.size()));
    field(header, 16, Signal::label);
    field(header, 80, signal -> "");
    for (String same : List.of("uV", "-95", "105", "-1000", "1000")) {
      field(header, 8, signal -> same);
    }
    field(header, 80, signal -> "");
    field(header, 8, signal -> signal.samples.length / records);
    field(header, 32, signal -> "");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(header.toString().getBytes(StandardCharsets.ISO_8859_1));
    for (int record = 0; record < records; record++) {
      for (Signal signal : signals) {
        int count = signal.samples.length / records;
        for (int i = 0; i < count * bytes; i++) {
          out.write(signal.samples[record * count + i / bytes] >> 8 * (i % bytes));
        }
      }
    }
    return out.toByteArray();
  }

  private void field(StringBuilder header, int width, Function<Signal, Object> value) {
    signals.forEach(signal -> header.append(("%-" + width + "s").formatted(value.apply(signal))));
  }
}
