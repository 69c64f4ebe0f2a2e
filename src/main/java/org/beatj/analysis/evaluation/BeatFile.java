package org.beatj.analysis.evaluation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.beatj.BeatJException;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Episode;
import org.beatj.evaluate.WavePositions;
import org.beatj.io.BeatsCsv;
import org.beatj.io.saved.SavedBeats;
import org.beatj.io.wfdb.Annotation;
import org.beatj.io.wfdb.Annotations;
import org.beatj.io.wfdb.Span;
import org.beatj.signal.Recording;

/**
 * One side of a comparison, read from a WFDB annotation file, a beat table or saved beats.
 *
 * <pre>{@code
 * BeatFile reference = BeatFile.read(Paths.get("100.atr"), Paths.get("100.hea"), recording);
 * Score score = Ec57.standard().compare(reference.beats(), found, reference.flutter());
 * }</pre>
 */
public final class BeatFile {
  private final Beats beats;
  private final List<Episode> flutter = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Annotations annotations;

  private BeatFile(Beats beats) {
    this.beats = beats;
  }

  /**
   * Reads the beats of a recording.
   *
   * @param record the recording's file, or {@code file} again if it has none
   * @param recording all its leads, at the rate in use
   * @throws BeatJException if the file can't be read; the message names it and the cause
   */
  public static BeatFile read(Path file, Path record, Recording recording) {
    if (!Files.exists(file)) {
      throw new BeatJException(file + " doesn't exist.");
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".json")) {
      return new BeatFile(SavedBeats.read(file, recording).beats());
    }
    if (name.endsWith(".csv") || name.endsWith(".tsv") || name.endsWith(".txt")) {
      return new BeatFile(BeatsCsv.read(file, recording.rate(), recording.length()));
    }
    return of(Annotations.read(file, record).atRate(recording.rate()), file, recording);
  }

  private static BeatFile of(Annotations annotations, Path file, Recording recording) {
    BeatFile read = new BeatFile(annotations.beats(recording));
    read.annotations = annotations;
    for (Span span : annotations.flutter()) {
      read.flutter.add(new Episode(span.start(), span.end()));
    }
    annotations.warnings().forEach(warning -> read.warnings.add(file + ": " + warning));
    int past = 0;
    for (Annotation annotation : annotations.all()) {
      past +=
          annotation.sample() >= recording.length() && annotation.beatClass().isPresent() ? 1 : 0;
    }
    if (past > 0) {
      read.warnings.add(
          file + ": " + past + " of its beats lie past the recording's end, and aren't scored.");
    }
    return read;
  }

  /** Returns the beats. */
  public Beats beats() {
    return beats;
  }

  /** Returns the episodes of ventricular flutter or fibrillation, which EC57 leaves out. */
  public List<Episode> flutter() {
    return Collections.unmodifiableList(flutter);
  }

  /** Returns the marks of the waves, of which there may be none. */
  public WavePositions waves() {
    return annotations == null ? WavePositions.of(beats) : WaveAnnotations.read(annotations);
  }

  /** Returns what was doubtful about the file. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }
}
