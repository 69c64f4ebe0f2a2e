package org.beatj.io.scp;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beatj.io.ByteWriter;

/** Writes SCP-ECG at 500 Hz, with the leads V1, V2 and so on, and 5 microvolts a unit. */
public final class ScpFile {
  private final int[][] leads;
  private final byte[][] sections = new byte[7][];
  private Function<int[], byte[]> coding = values -> new ByteWriter().shorts(values).bytes();
  private int differences;
  private int length;
  private int thinning = 1;
  private int[] reference;

  /** Starts a file whose samples are plain. */
  public ScpFile(int[]... leads) {
    this.leads = leads;
    length = leads[0].length;
  }

  /** Codes differences of an order with the standard's Huffman table. */
  public ScpFile standardTable(int order) {
    differences = order;
    sections[2] = new ByteWriter().put(2, 19_999).bytes();
    coding = values -> pack(IntStream.of(values).mapToObj(ScpFile::standardCode));
    return this;
  }

  private static String standardCode(int value) {
    if (Math.abs(value) <= 8) {
      return "1".repeat(Math.abs(value)) + (value == 0 ? "0" : value > 0 ? "00" : "01");
    }
    return value == (byte) value ? "1111111110" + bits(value, 8) : "1111111111" + bits(value, 16);
  }

  /** Codes with two tables: the first has 0 for zero and 10 to switch, the second 11 plain bits. */
  public ScpFile ownTables() {
    ByteWriter tables = new ByteWriter().shorts(2, 2).put(1, 1, 1, 1).put(2, 0).put(4, 0);
    tables.put(1, 2, 2, 0).put(2, 2).put(4, 0b01);
    tables.put(2, 2).put(1, 1, 12, 1).put(2, 0).put(4, 1).put(1, 1, 1, 0).put(2, 1).put(4, 0);
    sections[2] = tables.bytes();
    coding =
        values ->
            pack(
                IntStream.of(values)
                    .mapToObj(value -> value == 0 ? "0" : "101" + bits(value, 11) + "0"));
    return this;
  }

  /** Takes the leads as what is left of so many samples after thinning and subtracting a beat. */
  ScpFile reduced(int samples, int factor, int[] beat, ByteWriter places) {
    length = samples;
    thinning = factor;
    reference = beat;
    sections[4] = places.bytes();
    return this;
  }

  private static String bits(int value, int count) {
    return Integer.toBinaryString(1 << count | value & (1 << count) - 1).substring(1);
  }

  private static byte[] pack(Stream<String> codes) {
    String bits = codes.collect(Collectors.joining()) + "0000000";
    ByteWriter out = new ByteWriter();
    for (int at = 0; at + 8 <= bits.length(); at += 8) {
      out.put(1, Integer.parseInt(bits, at, at + 8, 2));
    }
    return out.bytes();
  }

  private byte[] waves(int nanovolts, int factor, Stream<int[]> all) {
    List<byte[]> coded = all.map(this::differenced).map(coding).toList();
    ByteWriter out =
        new ByteWriter().shorts(nanovolts, 2000 * factor).put(1, differences, factor > 1 ? 1 : 0);
    coded.forEach(lead -> out.put(2, lead.length));
    coded.forEach(out::put);
    return out.bytes();
  }

  private int[] differenced(int[] x) {
    return IntStream.range(0, x.length)
        .map(
            i ->
                i < differences || differences == 0
                    ? x[i]
                    : differences == 1 ? x[i] - x[i - 1] : x[i] - 2 * x[i - 1] + x[i - 2])
        .toArray();
  }

  /** Returns the file. */
  public byte[] bytes() {
    ByteWriter header =
        new ByteWriter().put(1, 0).put(2, 5).put("Jane\0").put(1, 10).shorts(4, 1951).put(1, 5, 2);
    sections[1] =
        header
            .put(1, 25)
            .shorts(4, 2024)
            .put(1, 3, 1, 26)
            .put(2, 3)
            .put(1, 8, 15, 0, 255, 0, 0)
            .bytes();
    ByteWriter list =
        new ByteWriter().put(1, leads.length, leads.length << 3 | (reference == null ? 4 : 5));
    IntStream.range(0, leads.length).forEach(i -> list.put(4, 1, length).put(1, 3 + i));
    sections[3] = list.bytes();
    sections[5] =
        reference == null ? null : waves(10_000, 1, Stream.of(leads).map(lead -> reference));
    sections[6] = waves(5000, thinning, Stream.of(leads));
    ByteWriter pointers = new ByteWriter().put(2, 0).put(4, 136, 7);
    ByteWriter body = new ByteWriter();
    for (int i = 1; i < 12; i++) {
      byte[] section =
          i < sections.length && sections[i] != null ? section(i, sections[i]) : new byte[0];
      pointers.put(2, i).put(4, section.length, section.length == 0 ? 0 : 143 + body.size());
      body.put(section);
    }
    return checked(
        new ByteWriter()
            .put(4, 142 + body.size())
            .put(section(0, pointers.bytes()))
            .put(body.bytes()));
  }

  private static byte[] section(int number, byte[] content) {
    int size = 16 + content.length + content.length % 2;
    ByteWriter out =
        new ByteWriter()
            .put(2, number)
            .put(4, size)
            .put(1, 20, 20)
            .put(number == 0 ? "SCPECG" : "");
    return checked(out.padTo(14).put(content).padTo(size - 2));
  }

  private static byte[] checked(ByteWriter content) {
    int crc = 0xFFFF;
    for (byte each : content.bytes()) {
      for (int bit = 7; bit >= 0; bit--) {
        crc = crc << 1 ^ ((crc >> 15 ^ each >> bit) & 1) * 0x1021;
      }
    }
    return new ByteWriter().put(2, crc).put(content.bytes()).bytes();
  }
}
