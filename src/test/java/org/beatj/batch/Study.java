package org.beatj.batch;

import com.opencsv.CSVReaderHeaderAwareBuilder;
import com.opencsv.RFC4180Parser;
import com.opencsv.exceptions.CsvException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;

/** Writes the recordings of a made-up study, and reads a batch's results. */
public final class Study {
  private Study() {}

  /** Writes 20 seconds of an ECG at a heart rate as a WFDB record, and returns its header. */
  public static Path record(Path header, int bpm) throws IOException {
    return record(header, SyntheticEcg.seeded(bpm).withDuration(20).withHeartRate(bpm), "II");
  }

  /** Writes the first lead of an ECG under a name. */
  public static Path record(Path header, SyntheticEcg ecg, String lead) throws IOException {
    Recording recording = ecg.recording();
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * (int) recording.length()).order(ByteOrder.LITTLE_ENDIAN);
    for (float millivolts : recording.read(0, 0, (int) recording.length())) {
      bytes.putShort((short) Math.round(1000 * millivolts));
    }
    String signal = Recordings.name(header).replaceAll("\\W", "_") + ".dat";
    Files.createDirectories(header.getParent());
    Files.write(header.resolveSibling(signal), bytes.array());
    short sum = 0;
    for (int i = 0; i < bytes.capacity(); i += 2) {
      sum += bytes.getShort(i);
    }
    String text = "r 1 %s %s\n%s 16 1000/mV 16 0 %s %s 0 %s\n";
    return Files.writeString(
        header,
        text.formatted(recording.rate(), recording.length(), signal, bytes.getShort(0), sum, lead));
  }

  /** Returns the rows of a CSV file, each by heading. */
  public static List<Map<String, String>> rows(Path file) throws IOException {
    var builder = new CSVReaderHeaderAwareBuilder(Files.newBufferedReader(file));
    builder.withCSVParser(new RFC4180Parser());
    try (var reader = builder.build()) {
      List<Map<String, String>> rows = new ArrayList<>();
      for (var row = reader.readMap(); row != null; row = reader.readMap()) {
        rows.add(row);
      }
      return rows;
    } catch (CsvException e) {
      throw new IOException(e);
    }
  }

  /** Returns a column of the summary in a folder. */
  public static List<String> column(Path folder, String heading) throws IOException {
    return rows(folder.resolve("summary.csv")).stream().map(row -> row.get(heading)).toList();
  }

  /** Returns every file under a folder, hidden ones too, with its content. */
  public static Map<String, ByteBuffer> contents(Path folder) throws IOException {
    Map<String, ByteBuffer> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file).toString(), ByteBuffer.wrap(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
