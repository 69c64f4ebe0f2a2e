package org.beatj.measure;

import static org.beatj.beat.RhythmEpisode.Kind.ATRIAL_FIBRILLATION;
import static org.beatj.beat.RhythmEpisode.Kind.VENTRICULAR_FIBRILLATION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Species;
import org.beatj.io.wfdb.Annotations;
import org.beatj.measure.table.ResultColumns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FibrillationMeasuresTest {
  /** A beat a second for 100 s, of which every third from 20 to 50 s is late. */
  private static final Beats BEATS =
      new Beats(
          100,
          10_000,
          IntStream.range(0, 100)
              .map(i -> 100 * i + (i >= 20 && i < 50 && i % 3 == 0 ? 80 : 50))
              .mapToObj(sample -> new Beat(sample, BeatClass.N))
              .toList(),
          List.of());

  private static final List<RhythmEpisode> EPISODES =
      List.of(
          new RhythmEpisode(2000, 5000, ATRIAL_FIBRILLATION),
          new RhythmEpisode(7000, 8000, VENTRICULAR_FIBRILLATION));

  private static final Beats MARKED = BEATS.withEpisodesApplied(EPISODES);

  @Test
  void episodesAreEventsAndSharesAndNoPause() {
    Measures measures = Measures.of(MARKED, Species.HUMAN);
    assertEquals(30, measures.get(Measure.AF_SHARE));
    assertEquals(10, measures.get(Measure.VF_SHARE));
    assertEquals(0, measures.get(Measure.UNREADABLE));
    assertEquals(1300, measures.get(Measure.LONGEST_RR));
    assertEquals(
        List.of(
            List.of("f", "atrial_fibrillation", "20.0000", "30.0000", "21", "30", "60.00"),
            List.of("f", "ventricular_fibrillation", "70.0000", "10.0000", "", "0", "")),
        measures.events().stream().map(event -> ResultColumns.event("f", event)).toList());
  }

  @Test
  void variabilityLeavesOutAtrialFibrillationAndSaysSo() {
    Measures measures = Measures.of(MARKED, Species.HUMAN);
    assertEquals(19 + 19 + 19, measures.get(Measure.NN_INTERVALS));
    assertEquals(0, measures.get(Measure.SDNN));
    assertTrue(measures.notes().endsWith("HRV leaves out atrial fibrillation"));
  }

  @Test
  void windowsShareTheTimeAndCountAnEpisodeWhereItStarts() {
    List<Measures> windows = Measures.perWindow(MARKED, Species.HUMAN, 25);
    assertEquals(List.of(20.0, 100.0, 0.0, 0.0), column(windows, Measure.AF_SHARE));
    assertEquals(List.of(0.0, 0.0, 20.0, 20.0), column(windows, Measure.VF_SHARE));
    assertEquals(List.of(0.0, 0.0, 1.0, 0.0), column(windows, Measure.VF_EPISODES));
  }

  private static List<Double> column(List<Measures> windows, Measure measure) {
    return windows.stream().map(window -> window.get(measure)).toList();
  }

  @Test
  void whatWasNotSoughtIsEmptyRatherThanZero() {
    Measures measures = Measures.of(BEATS.withSought(ATRIAL_FIBRILLATION, true), Species.HUMAN);
    assertEquals(0, measures.get(Measure.AF_SHARE));
    assertEquals(Double.NaN, measures.get(Measure.VF_SHARE));
    assertTrue(measures.notes().contains("vf_pct vf_episodes: sought only by"), measures.notes());
  }

  @Test
  void annotationsKeepTheEpisodes(@TempDir Path folder) {
    Annotations.of(MARKED).write(folder.resolve("a.beatj"));
    Annotations read = Annotations.read(folder.resolve("a.beatj"));
    assertEquals(
        "[+(AFIB@2000, +(N@5000, +(VF@7000, [@7000, ]@8000, +(N@8000]",
        read.all().stream().filter(each -> each.beatClass().isEmpty()).toList().toString());
    assertEquals(EPISODES, read.beats(100, 10_000).episodes());
  }
}
