package org.beatj.synthetic;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.signal.SampleSource;

/** Computes any block of a synthetic ECG: the waves of the beats near it, wander and noise. */
final class Synthesizer implements SampleSource {
  /** A wave ends this many standard deviations from its peak. */
  private static final int REACH = 4;

  /** A wave's boundaries lie this many from its peak, where it has 4% of its height. */
  private static final double VISIBLE = 2.5;

  private static final int STEPS = 256;
  private static final double[] BELL = bell();
  private static final LeadAxis[] AXES = LeadAxis.values();

  private final Recipe recipe;
  private final BeatSchedule rhythm;

  /** The factor on the human times of P and T waves: Bazett's square root of the cycle. */
  private final double cycleScale;

  Synthesizer(Recipe recipe, BeatSchedule rhythm) {
    this.recipe = recipe;
    this.rhythm = rhythm;
    double relativeCycle = recipe.cycle() * recipe.species.typicalBpm() / 60;
    double species = Math.min(recipe.species.rhythmScale(), 1.2 * recipe.species.waveScale());
    cycleScale = species * Math.min(1.25, Math.sqrt(relativeCycle));
  }

  private static double[] bell() {
    double[] bell = new double[REACH * STEPS + 2];
    for (int i = 0; i < REACH * STEPS; i++) {
      double deviations = (double) i / STEPS;
      bell[i] = StrictMath.exp(-deviations * deviations / 2);
    }
    return bell;
  }

  @Override
  public void read(long start, int count, float[][] block) {
    double reach = Math.max(cycleScale, recipe.species.waveScale());
    int first = rhythm.indexFrom(start / recipe.rate - reach);
    int end = rhythm.indexFrom((start + count) / recipe.rate + reach);
    for (int lead = 0; lead < block.length; lead++) {
      if (block[lead] != null) {
        fillBackground(lead, start, count, block[lead]);
        for (int beat = first; beat < end; beat++) {
          addBeat(beat, AXES[lead], start, count, block[lead]);
        }
      }
    }
  }

  private void fillBackground(int lead, long start, int count, float[] samples) {
    long stream = recipe.seed + 1000L * (lead + 1);
    double chest = 0.5 * StrictMath.cos(lead);
    for (int i = 0; i < count; i++) {
      double time = (start + i) / recipe.rate;
      double wander = chest * recipe.breath(time) + 0.5 * Noise.smooth(stream, time / 3);
      samples[i] =
          (float) (recipe.wander * wander + recipe.noise * Noise.normal(stream + 1, start + i));
      Fibrillation fibrillation = recipe.fibrillationAt(time);
      if (fibrillation != null) {
        samples[i] += (float) fibrillation.wave(recipe, AXES[lead], time);
      }
    }
  }

  /** Returns the true marks of a beat, in samples from the one nearest to its main peak. */
  WaveMarks marks(int beat) {
    double time = rhythm.time(beat) * recipe.rate;
    WaveMarks marks = WaveMarks.NONE;
    for (DipoleWave wave : waves(beat)) {
      double samples = scale(wave) * recipe.rate;
      double peak = time - Math.round(time) + wave.offset * samples;
      double onset = peak - VISIBLE * wave.rise * samples;
      double end = peak + VISIBLE * wave.fall * samples;
      if (wave.part == DipoleWave.Part.ATRIAL) {
        marks =
            marks.with(WaveMark.P_ON, onset).with(WaveMark.P_PEAK, peak).with(WaveMark.P_OFF, end);
      } else if (wave.part == DipoleWave.Part.QRS) {
        marks = marks.has(WaveMark.QRS_ON) ? marks : marks.with(WaveMark.QRS_ON, onset);
        marks = marks.with(WaveMark.QRS_OFF, end);
      } else if (Math.abs(wave.height(LeadAxis.II, recipe.tWave)) > 0) {
        marks = marks.with(WaveMark.T_PEAK, peak).with(WaveMark.T_OFF, end);
      }
    }
    return marks;
  }

  private List<DipoleWave> waves(int beat) {
    List<DipoleWave> waves = new ArrayList<>(DipoleWave.of(rhythm.label(beat)));
    if (recipe.fibrillationAt(rhythm.time(beat)) != null) {
      waves.removeIf(wave -> wave.part == DipoleWave.Part.ATRIAL);
    }
    return waves;
  }

  private double scale(DipoleWave wave) {
    return wave.part == DipoleWave.Part.QRS ? recipe.species.waveScale() : cycleScale;
  }

  private void addBeat(int beat, LeadAxis lead, long start, int count, float[] samples) {
    double time = rhythm.time(beat);
    double gain = 1 + 0.05 * recipe.breath(time) + 0.015 * Noise.normal(recipe.seed + 7, beat);
    for (DipoleWave wave : waves(beat)) {
      double scale = scale(wave);
      double peak = (time + wave.offset * scale) * recipe.rate;
      double rise = wave.rise * scale * recipe.rate;
      double fall = wave.fall * scale * recipe.rate;
      double height = gain * wave.height(lead, recipe.tWave);
      long from = Math.max(start, (long) Math.ceil(peak - REACH * rise));
      long to = Math.min(start + count - 1, (long) Math.floor(peak + REACH * fall));
      for (long sample = from; sample <= to; sample++) {
        double position = STEPS * (sample < peak ? (peak - sample) / rise : (sample - peak) / fall);
        int step = (int) position;
        double bell = BELL[step] + (position - step) * (BELL[step + 1] - BELL[step]);
        samples[(int) (sample - start)] += (float) (height * bell);
      }
    }
  }
}
