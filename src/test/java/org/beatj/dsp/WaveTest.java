package org.beatj.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.beatj.method.published.Daubechies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveTest {
  private static Wave filtered(double rate, UnaryOperator<Wave> filter, float... samples) {
    Inlet inlet = new Inlet(rate, (start, end) -> {});
    Wave out = filter.apply(inlet.wave());
    inlet.push(samples, 0, samples.length);
    return out;
  }

  private static float[] values(Wave wave) {
    float[] values = new float[(int) wave.end()];
    for (int i = 0; i < values.length; i++) {
      values[i] = wave.get(i);
    }
    return values;
  }

  private static float[] sampled(double rate, double seconds, DoubleUnaryOperator signal) {
    float[] samples = new float[(int) (rate * seconds)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) signal.applyAsDouble(i / rate);
    }
    return samples;
  }

  private static double gain(double rate, UnaryOperator<Wave> filter, double hertz) {
    Wave out = filtered(rate, filter, sampled(rate, 10, t -> Math.sin(2 * Math.PI * hertz * t)));
    double squares = 0;
    float[] settled = out.around(out.index(7), out.samples(2));
    for (float value : settled) {
      squares += value * value;
    }
    return Math.sqrt(2 * squares / settled.length);
  }

  @Test
  void highPassIsTheDelayedSampleMinusTheMean() {
    assertThat(values(filtered(1, wave -> wave.minusAverage(3, 0, 1), 0, 0, 3, 0, 0, 0)))
        .containsExactly(0, 0, -1, 2, -1, 0);
  }

  @ParameterizedTest
  @CsvSource({"7, 0", "7, 2", "7, 3", "31, 15"})
  void trimmedAverageGoesFromMeanToMedian(int length, int trim) {
    Random random = new Random(1);
    float[] samples = sampled(100, 2, t -> t == 0 ? 0 : random.nextInt(12));
    Wave out = filtered(100, wave -> wave.minusAverage(length, trim, 2), samples);
    for (int i = length; i < samples.length; i++) {
      float[] window = Arrays.copyOfRange(samples, i - length + 1, i + 1);
      Arrays.sort(window);
      float sum = 0;
      for (int rank = trim; rank < length - trim; rank++) {
        sum += window[rank];
      }
      assertThat(out.get(i)).isCloseTo(samples[i - 2] - sum / (length - 2 * trim), within(1e-5f));
    }
  }

  @Test
  void energyIsTheMovingSumOfSquares() {
    assertThat(values(filtered(1, wave -> wave.energy(2), 0, 1, -2, 3, 0, 0)))
        .containsExactly(0, 1, 5, 13, 9, 0);
  }

  @Test
  void energyForgetsAHugeArtefact() {
    float[] samples = sampled(200, 10, t -> t == 0 ? 0 : t == 1 ? 1e12 : 0.5);
    assertThat(filtered(200, wave -> wave.energy(4), samples).get(1999)).isEqualTo(1);
  }

  @Test
  void sumLinesUpWavesOfDifferentDelays() {
    Wave difference = filtered(1, wave -> wave.plus(-1, wave.mean(3)), 0, 0, 3, 0, 0, 0);
    assertThat(values(difference)).containsExactly(0, 0, -1, 2, -1, 0);
    assertThat(difference.time(3)).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"360, 200", "128, 250", "1000, 200", "256.3, 360", "20000, 200"})
  void resamplingKeepsASlowWaveAndItsTime(double from, double to) {
    DoubleUnaryOperator signal = t -> Math.sin(2 * Math.PI * 3 * t);
    Wave out = filtered(from, wave -> wave.resample(to), sampled(from, 4, signal));
    assertThat(out.rate()).isCloseTo(to, within(0.002 * to));
    for (long i = out.index(1); i < out.index(3.9); i++) {
      assertThat((double) out.get(i)).isCloseTo(signal.applyAsDouble(out.time(i)), within(0.01));
    }
  }

  @Test
  void resamplingStopsWhatWouldAlias() {
    assertThat(gain(1000, wave -> wave.resample(200), 190)).isLessThan(0.02);
  }

  @Test
  void recursiveFiltersHaveTheirEdges() {
    double half = Math.sqrt(0.5);
    assertThat(gain(200, wave -> Iir.highPass(wave, 3, 3, 12), 3)).isCloseTo(half, within(0.01));
    assertThat(gain(200, wave -> Iir.lowPass(wave, 3, 25, 12), 25)).isCloseTo(half, within(0.01));
    assertThat(gain(200, wave -> Iir.notch(wave, 50, 3), 50)).isLessThan(0.01);
    assertThat(gain(200, wave -> Iir.notch(wave, 50, 3), 20)).isCloseTo(1, within(0.01));
  }

  @Test
  void filterDelaysAreTakenOutOfTheTimes() {
    float[] pulse = sampled(1000, 2, t -> Math.exp(-Math.pow((t - 1) / 0.015, 2)));
    Wave out =
        filtered(1000, wave -> Iir.lowPass(wave.mean(9), 3, 25, 12).convolve(1, 2, 1), pulse);
    assertThat(out.time(out.farthest(out.index(1), 100, 0))).isCloseTo(1, within(0.002));
  }

  @Test
  void inletBridgesGapsWithoutAStep() {
    List<Long> gaps = new ArrayList<>();
    Inlet inlet = new Inlet(1, (start, end) -> gaps.addAll(List.of(start, end)));
    inlet.push(new float[] {50, 51, Float.NaN, Float.POSITIVE_INFINITY, 90, 92}, 0, 6);
    assertThat(values(inlet.wave())).containsExactly(0, 1, 1, 1, 1, 3);
    assertThat(gaps).containsExactly(2L, 4L);
  }

  @Test
  void pickerKeepsTheHighestOfNearPeaksAndNoFallingFlank() {
    Wave wave = filtered(9, same -> same, 0, 3, 1, 9, 8, 7, 6, 5, 0, 2, 2, 0, 0, 0, 4);
    List<Long> peaks = new ArrayList<>();
    PeakPicker picker = new PeakPicker(wave, 2);
    picker.scan(peaks::add);
    assertThat(peaks).containsExactly(3L, 9L);
    assertThat(picker.settled()).isEqualTo(14);
  }

  @Test
  void sampleThatHasNotComeIsRefused() {
    Wave wave = filtered(1, same -> same, 0, 1);
    assertThatThrownBy(() -> wave.get(2)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void daubechiesDetailIsBlindToAStraightLine() {
    float[] line = sampled(1, 12, t -> 2 * t);
    assertThat(Arrays.copyOfRange(Daubechies.detail(line), 1, 6))
        .containsExactly(new float[5], within(1e-5f));
    assertThat(Daubechies.approximation(new float[] {1, 1, 1, 1}))
        .containsExactly(sampled(1, 3, t -> Math.sqrt(2)), within(1e-6f));
  }
}
