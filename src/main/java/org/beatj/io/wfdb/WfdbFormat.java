package org.beatj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.beatj.BeatJException;
import org.beatj.file.FileNames;
import org.beatj.io.Format;
import org.beatj.io.internal.NamedFiles;
import org.beatj.signal.Recording;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/**
 * WFDB records, picked by their header or by any signal or annotation file beside it. Its priority
 * is below that of formats with a signature, so {@code 100.edf} beside {@code 100.hea} stays EDF.
 */
@Plugin(type = Format.class, priority = Priority.LOW)
public final class WfdbFormat implements Format {
  /** Files of these kinds are recordings of their own, unless the header beside them names them. */
  private static final List<String> INDEPENDENT =
      Arrays.asList("mat", "csv", "tsv", "txt", "edf", "bdf", "wav", "tif", "tiff");

  @Override
  public String name() {
    return "WFDB";
  }

  @Override
  public List<String> extensions() {
    return Arrays.asList("hea", "dat");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    String extension = FileNames.extension(file);
    if (extension.equals("hea")) {
      return head.length > 0;
    }
    Optional<Path> header = RecordFolder.header(file);
    return header.isPresent()
        && (!INDEPENDENT.contains(extension) || mayName(header.get(), FileNames.name(file)));
  }

  private static boolean mayName(Path header, String name) {
    try {
      for (Signal signal : Header.read(header).signals) {
        if (signal.file.endsWith(name)) {
          return true;
        }
      }
      return false;
    } catch (IOException | BeatJException e) {
      // Without its damaged header a matrix of ADC units would be read with no gain or rate.
      return name.endsWith(".mat");
    }
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    Optional<Path> header = RecordFolder.header(file);
    if (!header.isPresent()) {
      throw new BeatJException(
          "A WFDB signal file can't be read without its header. Put "
              + FileNames.stem(file)
              + ".hea beside it, or pick the header that names it.");
    }
    return RecordReader.open(header.get(), rate);
  }

  @Override
  public List<Path> files(Path file) {
    Path main = RecordFolder.header(file).orElse(file);
    Set<Path> files = new LinkedHashSet<>();
    files.add(main);
    try {
      Layout layout = new Layout(main);
      addSignalFiles(layout.header, files);
      for (Header segment : layout.segments.values()) {
        files.add(segment.file);
        addSignalFiles(segment, files);
      }
    } catch (IOException | BeatJException e) {
      // Opening the record will tell the cause; its files so far are still worth knowing.
      return new ArrayList<>(files);
    }
    return new ArrayList<>(files);
  }

  private static void addSignalFiles(Header header, Set<Path> files) throws IOException {
    String previous = "";
    for (Signal signal : header.signals) {
      if (!signal.isNull() && !signal.file.equals(previous)) {
        files.add(NamedFiles.resolve(header.file, signal.file));
        previous = signal.file;
      }
    }
  }
}
