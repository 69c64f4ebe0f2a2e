package org.beatj.training.rhythm;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.beatj.beat.BeatClass;

/**
 * A beat of vitaldb, which labels the conducted beats of fibrillation S.
 *
 * @param rhythm as the database names it, such as {@code AFIB/AFL}
 */
public record SurgicalBeat(double seconds, BeatClass label, String rhythm) {
  private static final Set<String> TYPES = Set.of("N", "S", "V");
  private static final Set<String> UNKNOWN = Set.of("", "Noise", "Unclassifiable");

  /** Returns a table's beats of a known class and rhythm. Those in noise have a cell True. */
  public static List<SurgicalBeat> read(Path file) {
    List<List<String>> rows =
        RhythmRecord.text(file).lines().map(line -> List.of(line.split(",", -1))).toList();
    // The first heading may follow a byte order mark.
    List<String> headings = rows.get(0).stream().map(text -> text.replaceAll("\\W", "")).toList();
    int time = headings.indexOf("time_second");
    int type = headings.indexOf("beat_type");
    int rhythm = headings.indexOf("rhythm_label");
    return rows.stream()
        .filter(row -> TYPES.contains(row.get(type)) && !UNKNOWN.contains(row.get(rhythm)))
        .filter(row -> !row.contains("True"))
        .map(
            row ->
                new SurgicalBeat(
                    Double.parseDouble(row.get(time)),
                    BeatClass.valueOf(row.get(type)),
                    row.get(rhythm)))
        .toList();
  }
}
