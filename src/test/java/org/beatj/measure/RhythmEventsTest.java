package org.beatj.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.beatj.beat.Species;
import org.beatj.measure.RhythmEvent.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RhythmEventsTest {
  private static List<RhythmEvent> events(Series series) {
    return RhythmEvents.find(series.beats(), Species.HUMAN);
  }

  private static RhythmEvent only(Kind kind, Series series) {
    List<RhythmEvent> events = events(series);
    assertThat(events).extracting(RhythmEvent::kind).containsExactly(kind);
    return events.get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "NVNNNVN, ''",
    "NVVN, couplet 2-3",
    "NVVVN, ventricular_run 2-4",
    "NSSNSSSN, supraventricular_run 5-7",
    "NVNVNN, ''",
    "NVNVNVN, bigeminy 2-6",
    "VNNVNNVNNV, trigeminy 1-10",
    "VNVNVVN, couplet 5-6",
    "VNFVNFV, ''",
    "VNVNVNNVNNV, bigeminy 1-5 trigeminy 5-11",
  })
  void findsPatternsOfLabels(String labels, String expected) {
    String found =
        events(new Series().add(labels, 800)).stream()
            .map(event -> event.kind().key() + " " + event.firstBeat() + "-" + event.lastBeat())
            .collect(Collectors.joining(" "));
    assertThat(found).isEqualTo(expected);
  }

  @Test
  void pauseRunsFromTheBeatBeforeToTheBeatAfter() {
    RhythmEvent pause = only(Kind.PAUSE, new Series().normal(800, 1999, 800, 2400, 800));
    assertThat(pause.start()).isEqualTo(3.599);
    assertThat(pause.duration()).isCloseTo(2.4, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "one beat dropped, 600 600 1200 600 600, 3",
    "two in a row, 600 600 1800 600 600, 3",
    "every third, 600 1200 600 1200 600 1200 600, 2 4 6",
    "Wenckebach, 680 630 1090 680 630 1090 680, 3 6",
    "every second for a while, 600 600 1200 1210 1190 600, 3 4 5",
    "a slower rhythm, 600 600 1000 1000 1000 600, ''",
    "a rate that stays halved, 600 600 1200 1200 1200, ''",
    "a pause without a steady rhythm, 450 800 600 1200 600 850, ''",
    "breathing, 600 650 800 1050 800 650 600, ''",
  })
  void findsBlockedBeats(String what, String intervals, String beatsAfter) {
    double[] rr = Arrays.stream(intervals.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(events(new Series().normal(rr)))
        .allMatch(event -> event.kind() == Kind.BLOCKED_BEAT && event.beatCount() == 2)
        .extracting(event -> String.valueOf(event.lastBeat()))
        .as(what)
        .containsExactly(beatsAfter.isEmpty() ? new String[0] : beatsAfter.split(" "));
  }

  @Test
  void pauseAfterAnEctopicBeatIsNoBlock() {
    assertThat(events(new Series().repeat(5, 600).add("V", 600).normal(1200).repeat(5, 600)))
        .isEmpty();
  }

  @Test
  void noEventSpansAGap() {
    assertThat(events(new Series().add("NV", 800).gap(5000).add("VN", 800))).isEmpty();
  }

  @Test
  void fastAndSlowRatesMustLast() {
    assertThat(events(new Series().repeat(30, 800).repeat(25, 400).repeat(30, 800))).isEmpty();
    RhythmEvent fast =
        only(Kind.TACHYCARDIA, new Series().repeat(30, 800).repeat(50, 400).repeat(30, 800));
    assertThat(fast.start()).isEqualTo(24);
    assertThat(fast.duration()).isEqualTo(20);
    assertThat(fast.bpm()).isEqualTo(150);
    RhythmEvent slow =
        only(Kind.BRADYCARDIA, new Series().repeat(30, 800).repeat(20, 1500).repeat(30, 800));
    assertThat(slow.duration()).isEqualTo(30);
  }

  @Test
  void limitsFollowTheSpecies() {
    Series series = new Series().repeat(300, 100);
    assertThat(RhythmEvents.find(series.beats(), Species.MOUSE)).isEmpty();
    assertThat(RhythmEvents.find(series.normal(300).beats(), Species.MOUSE))
        .extracting(RhythmEvent::kind)
        .containsExactly(Kind.PAUSE);
  }

  @Test
  void randomIntervalsAreIrregular() {
    RhythmEvent event =
        only(
            Kind.IRREGULAR,
            new Series()
                .repeat(150, 800)
                .normal(Series.gaussian(1, 300, 800, 150))
                .repeat(150, 800));
    assertThat(event.firstBeat()).isCloseTo(150, within(12));
    assertThat(event.lastBeat()).isCloseTo(450, within(12));
  }

  @Test
  void breathingAndAtrialBigeminyAreNotIrregular() {
    assertThat(events(new Series().until(600, t -> 900 + 120 * Math.sin(t * 1.4)))).isEmpty();
    assertThat(events(new Series().repeat(200, 550, 1050))).isEmpty();
  }

  @Test
  void deepSinusArrhythmiaWithJitterIsNotIrregular() {
    double[] intervals = Series.gaussian(1, 600, 950, 60);
    Arrays.setAll(intervals, i -> intervals[i] + 250 * Math.sin(i * 1.4));
    assertThat(events(new Series().normal(intervals))).isEmpty();
  }
}
