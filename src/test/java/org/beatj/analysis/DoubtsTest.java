package org.beatj.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.beatj.beat.RhythmEpisode;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;

class DoubtsTest {
  private static final Analysis ANALYSIS = new Analysis(Settings.defaults());
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(1).withRate(250).withEctopics(0, 0);

  private static List<String> doubts(Recording recording) {
    return ANALYSIS.analyze(recording).doubts().reasons();
  }

  @Test
  void cleanRecordingRaisesNoneEvenBeforeItsBeatsAreLabelled() {
    assertThat(doubts(ECG.recording())).isEmpty();
    assertThat(ANALYSIS.detect(ECG.recording()).doubts().reasons()).isEmpty();
  }

  @Test
  void unreadableTimeAndAnImplausibleRateAreNamed() {
    float[] samples = ECG.withHeartRate(200).recording().read(0, 0, 15_000);
    Arrays.fill(samples, 3000, 6000, Float.NaN);
    assertThat(String.join(" ", doubts(Recording.of(250, samples))))
        .contains("bpm is unusual for a human", "20% of the time is unreadable");
  }

  @Test
  void ventricularFibrillationAloneIsNoFailureToFindBeats() {
    Recording whole =
        ECG.withFibrillation(RhythmEpisode.Kind.VENTRICULAR_FIBRILLATION, 10, 50).recording();
    Recording inside =
        Recording.of(250, whole.read(0, 3750, 7500)).withLeads(whole.leads().subList(0, 1));
    assertThat(doubts(inside)).singleElement().asString().contains("ventricular fibrillation");
  }
}
