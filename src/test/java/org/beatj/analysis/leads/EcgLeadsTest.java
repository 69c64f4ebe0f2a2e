package org.beatj.analysis.leads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Result;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EcgLeadsTest {
  /** What labs record beside an ECG. */
  enum Channel {
    BREATHING,
    PULSE,
    PRESSURE,
    MUSCLE,
    TRIGGER,
    BEAT_TRIGGER,
    NOTHING
  }

  private static final SyntheticEcg ECG = SyntheticEcg.seeded(5).withDuration(30);
  private static final double RATE = ECG.recording().rate();

  private static float[] lead(SyntheticEcg ecg, int lead) {
    return ecg.recording().read(lead, 0, (int) ecg.recording().length());
  }

  private static float[] samples(Channel channel, SyntheticEcg ecg, Species species) {
    Beats beats = ecg.beats();
    Random random = new Random(1);
    float[] samples = new float[(int) beats.length()];
    for (int i = 0; i < samples.length; i++) {
      double time = i / beats.rate() / species.rhythmScale();
      int before = Math.max(0, beats.indexFrom(i) - 1);
      double since = Math.abs(time - beats.time(before) / species.rhythmScale());
      DoubleUnaryOperator bump = centre -> Math.exp(-Math.pow((since - centre) / 0.1, 2));
      samples[i] =
          (float)
              switch (channel) {
                case BREATHING -> 3 * Math.sin(1.6 * time) + 0.01 * random.nextGaussian();
                case PULSE -> 2 * bump.applyAsDouble(0.3) + bump.applyAsDouble(0.55);
                case PRESSURE ->
                    80 + 60 * Math.exp(-since / 0.25) / (1 + Math.exp((0.12 - since) / 0.015));
                case MUSCLE -> random.nextGaussian() * (Math.sin(3 * time) > 0.5 ? 2 : 0.1);
                case TRIGGER -> (time % 1.7 < 0.05 ? 5 : 0) + 0.01 * random.nextGaussian();
                case BEAT_TRIGGER -> since < 0.02 ? 5 : 0;
                case NOTHING -> 1;
              };
    }
    return samples;
  }

  @ParameterizedTest
  @EnumSource(Channel.class)
  void otherChannelChangesNoBeatWhereverItStands(Channel channel) {
    Analysis analysis = new Analysis(Settings.defaults());
    List<float[]> leads = List.of(lead(ECG, 0), lead(ECG, 1));
    Result alone = analysis.analyze(Recording.of(RATE, leads.toArray(float[][]::new)));
    assertThat(alone.warnings()).isEmpty();
    for (int position = 0; position <= 2; position++) {
      List<float[]> all = new ArrayList<>(leads);
      all.add(position, samples(channel, ECG, Species.HUMAN));
      Result result = analysis.analyze(Recording.of(RATE, all.toArray(float[][]::new)));
      assertThat(result.beats()).isEqualTo(alone.beats());
      assertThat(result.warnings())
          .singleElement()
          .asString()
          .startsWith("Left out: Lead " + (position + 1));
    }
  }

  @ParameterizedTest
  @EnumSource(Channel.class)
  void thatHoldsForAMouse(Channel channel) {
    SyntheticEcg mouse =
        SyntheticEcg.seeded(2).withSpecies(Species.MOUSE).withRate(2000).withDuration(10);
    Recording both = Recording.of(2000, samples(channel, mouse, Species.MOUSE), lead(mouse, 0));
    assertThat(new EcgLeads(both, Species.MOUSE).chosen()).containsExactly(1);
  }

  @ParameterizedTest
  @EnumSource(Channel.class)
  void otherChannelAloneIsSaidToBeNoEcg(Channel channel) {
    Recording alone = Recording.of(RATE, samples(channel, ECG, Species.HUMAN));
    assertThat(new Analysis(Settings.defaults()).analyze(alone).warnings())
        .anyMatch(warning -> warning.contains("No channel looks like an ECG"));
  }

  @Test
  void poorLeadIsStillAnEcg() {
    float[] poor = lead(ECG, 1);
    Random random = new Random(2);
    for (int i = 0; i < poor.length; i++) {
      poor[i] += 0.4f * (float) random.nextGaussian();
    }
    assertThat(new EcgLeads(Recording.of(RATE, poor), Species.HUMAN).whyNoEcg(0)).isPresent();
    assertThat(new EcgLeads(Recording.of(RATE, poor, lead(ECG, 0)), Species.HUMAN).chosen())
        .containsExactly(0, 1);
  }

  @Test
  void signalOverrulesAWrongName() {
    Recording swapped =
        Recording.of(RATE, samples(Channel.BREATHING, ECG, Species.HUMAN), lead(ECG, 0))
            .withLeads(List.of(new Lead("ECG", "mV"), new Lead("CH2", "mV")));
    assertThat(new EcgLeads(swapped, Species.HUMAN).chosen()).containsExactly(1);
  }
}
