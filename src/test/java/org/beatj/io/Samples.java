package org.beatj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.beatj.BeatJException;
import org.beatj.signal.Recording;

/** Makes samples for the readers' tests, and checks what comes back. */
public final class Samples {
  private Samples() {}

  /** Returns leads of random numbers that fit so many signed bits, without the lowest. */
  public static int[][] random(Random random, int leads, int length, int bits) {
    long limit = 1L << bits - 1;
    int[][] samples = new int[leads][];
    Arrays.setAll(
        samples, lead -> random.longs(length, 1 - limit, limit).mapToInt(x -> (int) x).toArray());
    return samples;
  }

  /** Returns stored numbers in physical units. */
  public static float[][] scaled(int[][] stored, IntToDoubleFunction scale) {
    float[][] samples = new float[stored.length][];
    for (int lead = 0; lead < stored.length; lead++) {
      samples[lead] = new float[stored[lead].length];
      for (int i = 0; i < stored[lead].length; i++) {
        samples[lead][i] = (float) scale.applyAsDouble(stored[lead][i]);
      }
    }
    return samples;
  }

  /** Asserts a recording's samples: all at once, and then random blocks of random leads. */
  public static void assertSamples(Recording recording, float[]... expected) {
    int length = expected[0].length;
    assertThat(recording.leads()).hasSize(expected.length);
    assertThat(recording.length()).isEqualTo(length);
    Random random = new Random(length);
    for (int round = 0; round < 8; round++) {
      int start = round == 0 ? 0 : random.nextInt(length);
      int count = round == 0 ? length : 1 + random.nextInt(length - start);
      float[][] block = new float[expected.length][];
      for (int lead = 0; lead < block.length; lead++) {
        if (round == 0 || random.nextBoolean()) {
          block[lead] = new float[count];
          Arrays.fill(block[lead], Float.MAX_VALUE);
        }
      }
      recording.read(start, count, block);
      for (int lead = 0; lead < block.length; lead++) {
        for (int i = 0; block[lead] != null && i < count; i++) {
          float wanted = expected[lead][start + i];
          if (!(Math.abs(block[lead][i] - wanted) <= 1e-6 * (1 + Math.abs(wanted)))) {
            assertThat((Float) block[lead][i])
                .as("sample %d of lead %d", start + i, lead)
                .isEqualTo((Float) wanted);
          }
        }
      }
    }
  }

  /** Asserts that opening a file fails with a message that names it and has some words. */
  public static void assertRefused(Path file, String... words) {
    assertThatThrownBy(() -> Recordings.open(file))
        .isInstanceOf(BeatJException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContainingAll(words);
  }
}
