package org.beatj.beat.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.io.saved.SavedBeats;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaveEditsTest {
  private final SyntheticEcg ecg = SyntheticEcg.seeded(1).withDuration(10).withPattern("NNV");
  private final History start = History.of(ecg.markedBeats());

  private static boolean isNormal(Beat beat) {
    return beat.label() == BeatClass.N;
  }

  private static double end(History history, int beat) {
    return WaveMarks.of(history.beats(), beat).offset(WaveMark.T_OFF);
  }

  @Test
  void aMarkerMovesEachBeatsMarkByAsMuchAndIsUndone() {
    List<Beat> list = new ArrayList<>(start.beats().asList());
    list.set(0, list.get(0).withWaves(list.get(0).waves().orElseThrow().with(WaveMark.T_OFF, 120)));
    History before = History.of(start.beats().withBeats(list));
    long median =
        (long) WaveEdits.median(before.beats(), WaveEditsTest::isNormal).offset(WaveMark.T_OFF);
    History after = WaveEdits.move(before, WaveEditsTest::isNormal, WaveMark.T_OFF, median + 9);
    assertThat(List.of(end(after, 0), end(after, 1), end(after, 2)))
        .containsExactly(129.0, end(before, 1) + 9, end(before, 2));
    assertThat(after.beats().asList())
        .allMatch(beat -> beat.waves().orElseThrow().isCorrected() == isNormal(beat));
    assertThat(after.undo().beats()).isEqualTo(before.beats());
  }

  @Test
  void aMissingMarkIsAddedAndNoMarkPassesAnother() {
    History added = WaveEdits.move(start, beat -> !isNormal(beat), WaveMark.P_ON, -70);
    assertThat(WaveMarks.of(added.beats(), 2).offset(WaveMark.P_ON)).isEqualTo(-70);
    assertThatThrownBy(() -> WaveEdits.move(start, WaveEditsTest::isNormal, WaveMark.T_OFF, 50))
        .isInstanceOf(BeatJException.class)
        .hasMessageContaining("can't pass");
    assertThatThrownBy(() -> WaveEdits.remove(History.of(ecg.beats()), beat -> true, EcgWave.P))
        .hasMessageContaining("Measure Waves");
  }

  @Test
  void marksStayInPlaceWhenTheirBeatMovesWithinItsComplex() {
    long peak = start.beats().get(1).sample();
    assertThat(end(start.move(1, peak + 5), 1)).isEqualTo(end(start, 1) - 5);
    assertThat(start.move(1, peak + 60).beats().get(1).waves()).isEmpty();
  }

  @Test
  void undoingAnEditFromBeforeTheMeasurementKeepsTheMarks() {
    History relabelled = History.of(ecg.beats()).relabel(ecg.beats().get(1)::equals, BeatClass.F);
    Beats measured = start.relabel(start.beats().get(1)::equals, BeatClass.F).beats();
    assertThat(relabelled.reclassified(measured).undo().beats()).isEqualTo(start.beats());
  }

  @Test
  void marksAndCorrectionsAreSavedAndDamagedOnesRefused(@TempDir Path folder) throws IOException {
    History history = WaveEdits.remove(start, WaveEditsTest::isNormal, EcgWave.P);
    Path file = folder.resolve("a.beats.json");
    SavedBeats.of(ecg.recording(), history, Settings.defaults().toText()).write(file);
    History read = SavedBeats.read(file, ecg.recording()).history();
    assertThat(read.beats()).isEqualTo(history.beats());
    assertThat(read.undo().beats()).isEqualTo(start.beats());
    Files.writeString(file, Files.readString(file).replace("[null,null,null,", "[90,null,null,"));
    assertThatThrownBy(() -> SavedBeats.read(file, ecg.recording()))
        .hasMessageContainingAll("a.beats.json is damaged", "out of place");
  }
}
