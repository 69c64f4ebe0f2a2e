package org.beatj.beat.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.text.Words;

/**
 * Corrections of the marks of many beats at once, as a user makes them on their average.
 *
 * <pre>{@code
 * History corrected = WaveEdits.move(history, beat -> beat.cluster() == 1, WaveMark.T_OFF, 130);
 * }</pre>
 */
public final class WaveEdits {
  private WaveEdits() {}

  /**
   * Moves a mark of the chosen beats, each by as much, so that their median lies at an offset from
   * the main peak and their differences stay. If most lack the mark, all get it at that offset.
   *
   * @throws BeatJException if none has measured waves, or the mark would pass another
   */
  public static History move(History history, Predicate<Beat> chosen, WaveMark mark, long offset) {
    WaveMarks median = median(history.beats(), chosen);
    double allowed = median.inOrder(mark, offset);
    if ((long) allowed != offset) {
      throw new BeatJException(
          ("The " + mark.label() + " can't pass the mark at ")
              + (Words.rounded(allowed * 1000 / history.beats().rate()) + " ms. Move that first."));
    }
    return change(
        history,
        chosen,
        "move the " + mark.label(),
        waves -> {
          double wanted =
              median.has(mark) ? waves.offset(mark) + offset - median.offset(mark) : offset;
          return Double.isNaN(wanted)
              ? waves
              : waves.with(mark, waves.inOrder(mark, wanted)).withCorrected(mark);
        });
  }

  /**
   * Removes a wave from the chosen beats.
   *
   * @throws BeatJException if none has measured waves
   */
  public static History remove(History history, Predicate<Beat> chosen, EcgWave wave) {
    median(history.beats(), chosen);
    return change(
        history,
        chosen,
        "remove the " + wave + " wave",
        waves -> {
          WaveMarks rest = waves.without(wave);
          for (WaveMark mark : WaveMark.values()) {
            rest = mark.wave() == wave ? rest.withCorrected(mark) : rest;
          }
          return rest;
        });
  }

  /** Returns the median marks of the chosen beats, or throws if none of them was measured. */
  public static WaveMarks median(Beats beats, Predicate<Beat> chosen) {
    List<WaveMarks> measured =
        IntStream.range(0, beats.size())
            .filter(i -> chosen.test(beats.get(i)) && beats.get(i).waves().isPresent())
            .mapToObj(i -> WaveMarks.of(beats, i))
            .collect(Collectors.toList());
    if (measured.isEmpty()) {
      throw new BeatJException("These beats have no marks yet. Run Measure Waves... first.");
    }
    return WaveMarks.median(measured);
  }

  /** Returns marks that were measured anew, but with what a user has corrected in the old ones. */
  public static WaveMarks keepCorrections(WaveMarks old, WaveMarks measured) {
    if (!old.isCorrected()) {
      return measured;
    }
    WaveMarks merged = WaveMarks.NONE;
    for (WaveMark mark : WaveMark.values()) {
      if (old.isCorrected(mark)) {
        merged = merged.with(mark, old.offset(mark)).withCorrected(mark);
      }
    }
    for (WaveMark mark : WaveMark.values()) {
      if (!old.isCorrected(mark)) {
        merged = merged.with(mark, merged.inOrder(mark, measured.offset(mark)));
      }
    }
    return merged;
  }

  private static History change(
      History history, Predicate<Beat> chosen, String what, UnaryOperator<WaveMarks> change) {
    List<Beat> result = new ArrayList<>(history.beats().asList());
    long count = result.stream().filter(chosen).count();
    result.replaceAll(
        beat ->
            chosen.test(beat) ? beat.waves().map(change).map(beat::withWaves).orElse(beat) : beat);
    return history.then(
        what + " of " + Words.count(count, "beat"), history.beats().withBeats(result));
  }
}
