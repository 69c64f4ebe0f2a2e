package org.beatj.analysis.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beatj.BeatJException;
import org.beatj.beat.WaveMark;
import org.beatj.evaluate.MarkScore;
import org.beatj.evaluate.WavePositions;
import org.beatj.signal.Recording;
import org.beatj.text.Decimals;

/** The scores of the wave marks of some records, and of all of them together. */
public final class WaveScores {
  /** The headings of the table of {@link #rows()}. */
  public static final List<String> HEADINGS =
      Collections.unmodifiableList(
          Arrays.asList("record", "mark", "marked", "found_pct", "mean_ms", "sd_ms", "false"));

  private static final String ALL = "gross";

  private final Map<String, Map<WaveMark, MarkScore>> records = new LinkedHashMap<>();
  private int failures;

  /** Creates the scores of no record. */
  public WaveScores() {}

  /**
   * Reads the marks of a recording from WFDB annotations or saved beats.
   *
   * @param record the recording's file
   * @throws BeatJException if the file can't be read or marks no waves
   */
  public static WavePositions read(Path file, Path record, Recording recording) {
    WavePositions marks = BeatFile.read(file, record, recording).waves();
    if (marks.isEmpty()) {
      throw new BeatJException(
          file + " marks no waves. WFDB annotations or saved beats can, as qtdb's NAME.q1c do.");
    }
    return marks;
  }

  /** Scores a record, and returns these scores. */
  public WaveScores add(
      String record, WavePositions reference, WavePositions test, double rate, double windowMs) {
    Map<WaveMark, MarkScore> scores = new EnumMap<>(WaveMark.class);
    for (WaveMark mark : WaveMark.values()) {
      scores.put(mark, MarkScore.of(mark, reference, test, rate, windowMs));
    }
    records.put(record, scores);
    return this;
  }

  /** Adds the records of other scores. Those without any stand for a record that failed. */
  void add(WaveScores other) {
    records.putAll(other.records);
    failures += other.records.isEmpty() ? 1 : 0;
  }

  /** Returns the number of records that couldn't be scored. */
  public int failures() {
    return failures;
  }

  /** Returns the score of a mark over all records. */
  public MarkScore gross(WaveMark mark) {
    return records.values().stream()
        .map(scores -> scores.get(mark))
        .reduce(MarkScore.EMPTY, MarkScore::plus);
  }

  /** Returns a row for each mark of each record, and then, if there are several, of all. */
  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    records.forEach(
        (record, scores) -> scores.forEach((mark, score) -> rows.add(row(record, mark, score))));
    if (records.size() > 1) {
      Arrays.stream(WaveMark.values()).forEach(mark -> rows.add(row(ALL, mark, gross(mark))));
    }
    return rows;
  }

  private static List<String> row(String record, WaveMark mark, MarkScore score) {
    return Arrays.asList(
        record,
        mark.key(),
        Long.toString(score.marked()),
        Decimals.format(score.foundPercent(), 2),
        Decimals.format(score.meanMs(), 1),
        Decimals.format(score.deviationMs(), 1),
        Long.toString(score.extra()));
  }

  /** Returns the scores over all records as a table for a terminal. */
  public String toText() {
    TextTable table = new TextTable("Mark", "Marked", "Found %", "Mean ms", "SD ms", "False");
    for (WaveMark mark : WaveMark.values()) {
      table.add(row(ALL, mark, gross(mark)).stream().skip(1).toArray());
    }
    return table.toString();
  }
}
