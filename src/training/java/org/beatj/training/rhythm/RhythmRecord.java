package org.beatj.training.rhythm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotations;
import org.beatj.io.wfdb.Span;
import org.beatj.signal.Recording;
import org.beatj.training.PatientFolds;

/**
 * A record with its reference rhythm.
 *
 * @param changes the rhythm from each sample on at which it changes
 */
public record RhythmRecord(
    String database, String name, Path header, NavigableMap<Long, ReferenceRhythm> changes) {

  /** Returns the records of a database. */
  public static List<RhythmRecord> all(PatientFolds folds, String database) {
    Path folder = folds.folder(database);
    String strips = database.equals("cinc2017") ? text(folder.resolve("labels.tsv")) : "";
    return folds.records(database).stream()
        .map(name -> read(database, name, folder.resolve(name + ".hea"), strips))
        .toList();
  }

  private static RhythmRecord read(String database, String name, Path header, String strips) {
    NavigableMap<Long, ReferenceRhythm> changes = new TreeMap<>();
    // The numbers are SNOMED's, which chapman uses.
    String notes = text(header);
    if (strips.contains(name + "\tA") || notes.matches("(?s).*(164889003|Atrial fibrillation).*")) {
      changes.put(0L, ReferenceRhythm.ATRIAL_FIBRILLATION);
    } else if (notes.matches("(?s).*(164890007|Atrial flutter).*")) {
      changes.put(0L, ReferenceRhythm.ATRIAL_FLUTTER);
    } else {
      changes.put(0L, ReferenceRhythm.OTHER);
    }
    Path file = header.resolveSibling(name + ".atr");
    if (Files.exists(file)) {
      Annotations annotations = Annotations.read(file);
      for (Span span : annotations.rhythms()) {
        changes.put(span.start(), ReferenceRhythm.named(span.label()));
      }
      for (Span span : annotations.flutter()) {
        changes.putIfAbsent(span.end(), ReferenceRhythm.OTHER);
        changes.put(span.start(), ReferenceRhythm.VENTRICULAR_FIBRILLATION);
      }
    }
    return new RhythmRecord(database, name, header, changes);
  }

  static String text(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens the signals. */
  public Recording recording() {
    return Recordings.open(header);
  }

  /** Reads the reference annotations, which a strip lacks. */
  public Annotations annotations() {
    return Annotations.read(header.resolveSibling(name + ".atr"));
  }

  /** Returns the rhythm at a sample. */
  public ReferenceRhythm at(long sample) {
    return changes.floorEntry(Math.max(0, sample)).getValue();
  }

  /** Returns the fold of its patient. */
  public int fold(PatientFolds folds) {
    // The noises of nstdb are no patient's.
    return name.matches("bw|em|ma") ? 0 : folds.fold(database, name);
  }
}
