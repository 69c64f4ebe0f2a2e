package org.beatj.imagej.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.gui.Line;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.beatj.analysis.LeadChoice;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChartTest {
  private static final Recording ECG = SyntheticEcg.seeded(1).withDuration(100).recording();

  @ParameterizedTest
  @CsvSource({"360, 10", "128, 0.7", "512.4, 10", "1000, 1", "20000, 2.5"})
  void sampleAndPixelMapBothWaysEvenAfterTenDays(double rate, double seconds) {
    Recording days =
        new Recording(rate, (long) (864_000 * rate), ECG.leads(), (start, count, block) -> {});
    PageLayout layout = new PageLayout(days, new int[] {1, 0}, seconds);
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      long sample = i == 0 ? days.length() - 1 : random.nextLong(days.length());
      int page = layout.pageOf(sample);
      double y = layout.paper(layout.rowOf(sample)).y + 1;

      assertThat(layout.sampleAt(page, layout.x(sample), y)).hasValue(sample);
      assertThat(layout.leadAt(y)).hasValue(1);
      assertThat(layout.pageOf(layout.firstSample(page))).isEqualTo(page);
      assertThat(sample).isBetween(layout.firstSample(page), layout.firstSample(page + 1) - 1);
    }
    assertThat(layout.sampleAt(1, 5, 100)).isEmpty();
    assertThat(layout.sampleAt(1, 500, 5)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"mV, 1", "uV, 1000", "V, 0.001"})
  void lineToolMeasuresSecondsAndMillivolts(String unit, float millivolt) {
    float[] pulses = new float[10_000];
    for (int second = 0; second < 10; second++) {
      Arrays.fill(pulses, 1000 * second + 400, 1000 * second + 600, millivolt);
    }
    Chart chart =
        new Chart("pulses", Recording.of(1000, pulses).withLeads(List.of(new Lead("II", unit))));
    ImagePlus image = chart.image();
    IntSummaryStatistics rise = ink(chart, 1400);

    image.setRoi(new Line(chart.layout().x(400), 90, chart.layout().x(2400), 90));
    assertThat(image.getRoi().getLength()).isCloseTo(2, within(1e-6));
    image.setRoi(new Line(200, rise.getMin(), 200, rise.getMax()));
    assertThat(image.getRoi().getLength()).isCloseTo(1, within(0.06));
    assertThat(chart.gain()).hasValue(10);
  }

  @ParameterizedTest
  @ValueSource(floats = {1e-7f, 1, 30_000})
  void signalInUnknownUnitsFillsItsStrip(float scale) {
    float[] samples = ECG.read(0, 0, 3600);
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (samples[i] + 100) * scale;
    }
    Chart chart = new Chart("counts", Recording.of(360, samples));
    IntSummaryStatistics trace = ink(chart, 0, 3599);

    assertThat((double) (trace.getMax() - trace.getMin()) / chart.layout().stripHeight())
        .isBetween(0.5, 1.0);
    assertThat(chart.gain()).isEmpty();
    assertThat(chart.image().getCalibration().getYUnit()).isEqualTo("a.u.");
  }

  @Test
  void spikeOfOneSampleShowsAtAnySpeedAndAGapStaysBlank() {
    float[] samples = new float[600_000];
    samples[123_457] = 1;
    Arrays.fill(samples, 300_000, 400_000, Float.NaN);
    Chart chart =
        new Chart("spike", Recording.of(1000, samples).withLeads(List.of(new Lead("II", "mV"))));
    chart.setView(ChartView.DEFAULT.withSecondsPerRow(600));

    assertThat(ink(chart, 123_457).getMax() - ink(chart, 123_457).getMin()).isGreaterThan(35);
    assertThat(ink(chart, 310_000, 390_000).getCount()).isZero();
  }

  @ParameterizedTest
  @ValueSource(floats = {0, Float.NaN, Float.POSITIVE_INFINITY, Float.MAX_VALUE})
  void degenerateSignalsStillGetAPage(float value) {
    for (float[] samples : new float[][] {{value}, {value, -value, value, 0}}) {
      Chart chart = new Chart("odd", Recording.of(100, samples));
      chart.setView(ChartView.DEFAULT.withFiltered(true));
      assertThat(chart.image().getStackSize()).isEqualTo(1);
    }
  }

  @Test
  void filterRemovesWanderAndLeavesThePeakInPlace() {
    SyntheticEcg steady = SyntheticEcg.seeded(1).withNoise(0).withWander(0);
    int peak = (int) steady.beats().get(20).sample();
    float[] calm = new DisplayFilter(steady.recording(), Species.HUMAN).read(0, peak - 50, 100);
    float[] wandering =
        new DisplayFilter(steady.withWander(1).recording(), Species.HUMAN).read(0, peak - 50, 100);

    assertThat(wandering).containsExactly(calm, within(0.08f));
    assertThat(IntStream.range(0, 100).reduce((a, b) -> calm[b] > calm[a] ? b : a)).hasValue(50);
  }

  @Test
  void pageOfADayReadsOnlyItsOwnSamples() {
    AtomicLong read = new AtomicLong();
    Chart chart =
        new Chart(
            "day",
            new Recording(
                360, 31_104_000, ECG.leads(), (start, count, block) -> read.addAndGet(count)));
    assertThat(read.getAndSet(0)).isLessThan(100_000);

    chart.goTo(20_000_000);
    assertThat(read.get()).isBetween(2 * 10_800L, 2 * 11_000L);
  }

  @Test
  void newViewStaysAtTheSameTime() {
    Chart chart = new Chart("ecg", ECG);
    chart.goTo(65 * 360);
    chart.setView(
        ChartView.DEFAULT.withLeads(LeadChoice.parse("V1")).withSecondsPerRow(5).withGain(20));

    assertThat(chart.layout().leads()).containsExactly(1);
    assertThat(chart.layout().firstSample(chart.image().getCurrentSlice())).isEqualTo(60 * 360);
    assertThat(chart.image().getCalibration().pixelHeight).isEqualTo(1.0 / (20 * PageLayout.MM));
  }

  @Test
  void viewOfAMissingLeadChangesNothing() {
    Chart chart = new Chart("ecg", ECG);
    assertThatThrownBy(() -> chart.setView(ChartView.DEFAULT.withLeads(LeadChoice.parse("V9"))))
        .hasMessageContaining("no lead 'V9'");
    assertThat(chart.view()).isSameAs(ChartView.DEFAULT);
  }

  @Test
  void followsTheSpeciesAndTheLeadsOfAnAnalysis() {
    Recording mixed = ECG.withLeads(List.of(new Lead("II", "mV"), new Lead("Aux", "mV")));
    Chart chart = new Chart("ecg", mixed);
    assertThat(chart.layout().leads()).containsExactly(0);

    chart.setRecording(mixed, Settings.defaults().withSpecies(Species.MOUSE).with("leads", "Aux"));
    assertThat(chart.layout().leads()).containsExactly(1);
    assertThat(chart.layout().secondsPerRow()).isEqualTo(1);
  }

  @Test
  void unreadableStretchIsShadedAcrossRows() {
    Chart chart = new Chart("ecg", ECG);
    Unreadable noise = new Unreadable(9 * 360, 11 * 360, Unreadable.Cause.NOISE);
    chart.showStretchesOf(new Beats(360, ECG.length(), List.of(), List.of(noise)));

    assertThat(IntStream.of(8, 9, 10, 11).mapToObj(second -> isShaded(chart, second * 360 + 181)))
        .containsExactly(false, true, true, false);
  }

  @Test
  void spanIsARibbonInThePixelsOfEachRowThatItTouches() {
    Chart chart = new Chart("ecg", ECG);
    ImageProcessor plain = chart.image().getProcessor().duplicate();
    Beats none = new Beats(360, ECG.length(), List.of(), List.of());
    chart.showStretchesOf(none.withSpans(List.of(new NamedSpan(9 * 360, 11 * 360, "a"))));

    assertThat(
            IntStream.of(8, 9, 10, 11)
                .mapToObj(
                    second -> {
                      long sample = second * 360 + 181;
                      int x = (int) chart.layout().x(sample);
                      int y = chart.layout().paper(chart.layout().rowOf(sample)).y + 2;
                      return plain.get(x, y) != chart.image().getProcessor().get(x, y);
                    }))
        .containsExactly(false, true, true, false);
    assertThat(chart.image().getOverlay()).isNull();
  }

  @Test
  void captionsAreExact() {
    assertThat(Captions.clock(59.9996, 3)).isEqualTo("1:00.000");
    assertThat(Captions.clock(90_061.5, 1)).isEqualTo("25:01:01.5");
    assertThat(Captions.lead("avr") + Captions.lead("MLii")).isEqualTo("aVRMLii");
  }

  private static boolean isShaded(Chart chart, long sample) {
    Rectangle paper = chart.layout().paper(chart.layout().rowOf(sample));
    int pixel =
        chart
            .image()
            .getProcessor()
            .get((int) chart.layout().x(sample), paper.y + paper.height - 2);
    return (pixel >> 16 & 0xFF) < 230;
  }

  private static IntSummaryStatistics ink(Chart chart, long sample) {
    return ink(chart, sample, sample);
  }

  /** Returns the heights of the trace's pixels over some samples of the first row. */
  private static IntSummaryStatistics ink(Chart chart, long from, long to) {
    ImageProcessor pixels = chart.image().getProcessor();
    Rectangle paper = chart.layout().paper(0);
    return IntStream.rangeClosed((int) chart.layout().x(from) - 1, (int) chart.layout().x(to) + 1)
        .flatMap(
            x ->
                IntStream.range(paper.y, paper.y + paper.height)
                    .filter(y -> (pixels.get(x, y) & 0xFF) < 150))
        .summaryStatistics();
  }
}
