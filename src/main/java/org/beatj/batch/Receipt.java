package org.beatj.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.beatj.file.AtomicFile;
import org.beatj.file.Csv;

/**
 * The proof that a recording is done, written after its results: what they were made from, their
 * checksums and the summary's row. The checksums also show what a power cut lost, so nothing has to
 * wait for the disk. A receipt that can't be read only means that the work is done again.
 */
final class Receipt {
  private static final String FIRST_LINE = "BeatJ receipt 1";
  private static final int LINES = 7;

  /** Stands for a receipt that isn't there. */
  static final Receipt NONE = new Receipt("", Collections.emptyMap(), null);

  final String origin;
  final Map<Output, Long> checksums;
  final Row row;

  Receipt(String origin, Map<Output, Long> checksums, Row row) {
    this.origin = origin;
    this.checksums = checksums;
    this.row = row;
  }

  static Optional<Receipt> read(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      String[] lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).split("\n", -1);
      if (lines.length != LINES || !lines[0].equals(FIRST_LINE)) {
        return Optional.empty();
      }
      Map<Output, Long> checksums = new EnumMap<>(Output.class);
      String[] words = lines[2].split(" ");
      for (int i = 0; i + 1 < words.length; i += 2) {
        checksums.put(Output.valueOf(words[i]), Long.valueOf(words[i + 1]));
      }
      Row row =
          new Row(Arrays.asList(lines[3].split("\t", -1)), Long.parseLong(lines[4]), lines[5]);
      return Optional.of(new Receipt(lines[1], checksums, row));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns whether a result is there, and as it was written. */
  boolean isIntact(Output output, Path file) {
    Long checksum = checksums.get(output);
    return checksum != null && checksum == OutputFolder.checksum(file);
  }

  void write(Path file) {
    StringJoiner sums = new StringJoiner(" ");
    for (Map.Entry<Output, Long> checksum : checksums.entrySet()) {
      sums.add(checksum.getKey().name()).add(checksum.getValue().toString());
    }
    StringJoiner cells = new StringJoiner("\t");
    for (String cell : row.cells) {
      cells.add(Csv.oneLine(cell));
    }
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    lines.add(FIRST_LINE).add(origin).add(sums.toString()).add(cells.toString());
    lines.add(Long.toString(row.doubt)).add(Csv.oneLine(row.doubts));
    AtomicFile.writeText(file, lines.toString());
  }
}
