package org.beatj.io.dicom;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.beatj.io.ByteWriter;

/** Writes DICOM waveforms from the standard. A stored x stands for 5 x + 10 microvolts. */
public final class DicomFile {
  /** The transfer syntax that names no representations. */
  public static final String IMPLICIT = "1.2.840.10008.1.2";

  /** The usual transfer syntax. */
  public static final String EXPLICIT = IMPLICIT + ".1";

  private final String syntax;
  private final boolean delimited;
  private final ByteOrder order;

  /** Starts a file whose sequences end in delimiters, or else state their lengths. */
  public DicomFile(String syntax, boolean delimited) {
    this.syntax = syntax;
    this.delimited = delimited;
    order = syntax.equals(IMPLICIT + ".2") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** Returns a file with a median beat, and then leads II and I at 500 Hz. */
  public byte[] ecg(int[]... leads) {
    return file(
        group("MEDIAN BEAT", 0, new int[] {1}, new int[99]),
        group("RHYTHM", 0, new int[] {2, 1}, leads));
  }

  /** Returns a file of multiplex groups, which without any is an image. */
  public byte[] file(byte[]... groups) {
    byte[] note =
        join(
            element(0x0040A0B0, "US", writer().shorts(groups.length, 0)),
            element(0x0040A132, "UL", writer().put(4, 3)),
            text(0x00700006, "ST", "Cough"));
    ByteWriter set =
        writer()
            .put(text(0x0008002A, "DT", "20240301081500.25+0100"))
            .put(text(0x00100010, "PN", "Doe^Jane"))
            .put(sequence(0x00101002, sequence(0x00100024, text(0x00100020, "LO", "Jane"))))
            .put(sequence(0x0040B020, text(0x00700006, "ST", "Sinus rhythm"), note))
            .put(sequence(0x54000100, groups));
    DicomFile meta = new DicomFile(EXPLICIT, false);
    return join(
        new ByteWriter().padTo(128).put("DICM").bytes(),
        meta.text(
            0x00020002, "UI", "1.2.840.10008.5.1.4.1.1." + (groups.length > 0 ? "9.1.1" : "7")),
        meta.text(0x00020010, "UI", syntax),
        syntax.endsWith(".99") ? set.deflated(true) : set.bytes());
  }

  byte[] group(String label, int milliseconds, int[] codes, int[]... leads) {
    ByteWriter data = writer();
    for (int i = 0; i < leads[0].length; i++) {
      for (int[] lead : leads) {
        data.put(2, lead[i]);
      }
    }
    return join(
        text(0x00181068, "DS", "" + milliseconds),
        element(0x003A0005, "US", writer().put(2, leads.length)),
        element(0x003A0010, "UL", writer().put(4, leads[0].length)),
        text(0x003A001A, "DS", "500"),
        text(0x003A0020, "SH", label),
        sequence(0x003A0200, IntStream.of(codes).mapToObj(this::channel).toArray(byte[][]::new)),
        element(0x54001004, "US", writer().put(2, 16)),
        text(0x54001006, "CS", "SS"),
        element(0x5400100A, "OW", writer().put(2, Short.MIN_VALUE)),
        element(0x54001010, "OW", data));
  }

  private byte[] channel(int code) {
    return join(
        sequence(0x003A0208, text(0x00080100, "SH", (delimited ? "2:" : "5.6.3-9-") + code)),
        text(0x003A0210, "DS", "2.5"),
        sequence(0x003A0211, text(0x00080100, "SH", "uV")),
        text(0x003A0212, "DS", "2"),
        text(0x003A0213, "DS", "10"));
  }

  private byte[] sequence(int tag, byte[]... items) {
    ByteWriter content = writer();
    for (byte[] item : items) {
      content.shorts(0xFFFE, 0xE000).put(4, delimited ? -1 : item.length).put(item);
      content.shorts(delimited ? new int[] {0xFFFE, 0xE00D, 0, 0} : new int[0]);
    }
    return element(tag, "SQ", delimited ? content.shorts(0xFFFE, 0xE0DD, 0, 0) : content);
  }

  private byte[] text(int tag, String representation, String text) {
    return element(tag, representation, writer().put(text + " ".repeat(text.length() % 2)));
  }

  private byte[] element(int tag, String representation, ByteWriter value) {
    ByteWriter out = writer().shorts(tag >> 16, tag);
    int length = representation.equals("SQ") && delimited ? -1 : value.size();
    if (syntax.equals(IMPLICIT)) {
      out.put(4, length);
    } else if (representation.matches("SQ|OW")) {
      out.put(representation).put(2, 0).put(4, length);
    } else {
      out.put(representation).put(2, length);
    }
    return out.put(value.bytes()).bytes();
  }

  private ByteWriter writer() {
    return new ByteWriter(order);
  }

  private static byte[] join(byte[]... parts) {
    ByteWriter out = new ByteWriter();
    Arrays.stream(parts).forEach(out::put);
    return out.bytes();
  }
}
