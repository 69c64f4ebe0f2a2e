package org.beatj.synthetic;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * An artificial movie of an embryo's heart with known beats. The atrium is a dark disc left of the
 * middle, and the ventricle one to its right. It has all that misleads: noise, a flickering lamp,
 * drift, and a burnt-in frame counter. The same seed always gives the same pixels.
 */
public final class SyntheticMovie {
  /** The width of a frame. */
  public static final int WIDTH = 160;

  /** The height of a frame. */
  public static final int HEIGHT = 120;

  /** Frames a second. */
  public static final double RATE = 30;

  /** The seconds from a contraction of the atrium to that of the ventricle. */
  public static final double DELAY = 0.12;

  private static final double PERIOD = 0.5;
  private static final double RISE = 0.12;
  private static final double FALL = 0.22;
  private static final double RADIUS = 11;

  /** The digits 0 to 9, each as five rows of three bits. */
  private static final int[] DIGITS = {
    075557, 022222, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717
  };

  private final long seed;
  private final int frames;
  private final double[] atrial;
  private final double[] ventricular;

  /**
   * Creates a movie of a heart at about 120 beats a minute.
   *
   * @param conduction the atrium's beats for each of the ventricle's: 1, or 2 for a 2:1 block. With
   *     0 the heart is still.
   */
  public SyntheticMovie(long seed, int frames, int conduction) {
    this.seed = seed;
    this.frames = frames;
    Random random = new Random(seed);
    DoubleStream.Builder atrium = DoubleStream.builder();
    DoubleStream.Builder ventricle = DoubleStream.builder();
    double time = 0.3;
    for (int beat = 0; conduction > 0 && time + DELAY + FALL < frames / RATE; beat++) {
      atrium.add(time);
      if (beat % conduction == 0) {
        ventricle.add(time + DELAY);
      }
      time += PERIOD * (1 + 0.04 * random.nextGaussian());
    }
    atrial = atrium.build().toArray();
    ventricular = ventricle.build().toArray();
  }

  /** Returns the number of frames. */
  public int frames() {
    return frames;
  }

  /** Returns the seconds at which the atrium is smallest. */
  public double[] atrialBeats() {
    return atrial.clone();
  }

  /** Returns the seconds at which the ventricle is smallest. */
  public double[] ventricularBeats() {
    return ventricular.clone();
  }

  /** Returns the pixels of a frame, counted from 0, row by row. */
  public byte[] frame(int index) {
    double time = index / RATE;
    SplittableRandom random = new SplittableRandom(seed * 1_000_003 + index);
    double lamp = 1 + 0.03 * StrictMath.sin(2 * Math.PI * 3.1 * time) + 0.02 * random.nextDouble();
    double shift = 8.0 * index / frames;
    double atrium = RADIUS * (1 - 0.25 * contraction(atrial, time));
    double ventricle = RADIUS * (1 - 0.35 * contraction(ventricular, time));
    byte[] pixels = new byte[WIDTH * HEIGHT];
    for (int i = 0; i < pixels.length; i++) {
      double x = i % WIDTH - WIDTH / 2.0 - shift;
      double y = Math.floorDiv(i, WIDTH) - HEIGHT / 2.0 - shift / 2;
      double grey =
          190
              - 50 * disc(x * 0.7, y, 42)
              - 110 * disc(x + 40, y + 14, 9)
              - 35 * disc(x + 16, y, atrium)
              - 45 * disc(x - 12, y, ventricle);
      pixels[i] =
          (byte) Math.round(lamp * grey + 10 * (random.nextDouble() + random.nextDouble() - 1));
    }
    burnIn(pixels, index);
    return pixels;
  }

  /** Returns from 0 to 1 how far a chamber is contracted. */
  private static double contraction(double[] beats, double time) {
    int found = Arrays.binarySearch(beats, time - FALL);
    int next = found >= 0 ? found : -found - 1;
    double since = next < beats.length ? time - beats[next] : -RISE;
    return since <= -RISE
        ? 0
        : (1 + StrictMath.cos(Math.PI * since / (since < 0 ? RISE : FALL))) / 2;
  }

  /** Returns 1 inside a disc and 0 outside, with an edge of three pixels. */
  private static double disc(double x, double y, double radius) {
    return Math.max(0, Math.min(1, 0.5 + (radius - Math.sqrt(x * x + y * y)) / 3));
  }

  private static void burnIn(byte[] pixels, int number) {
    for (int place = 3, rest = number; place >= 0; place--, rest /= 10) {
      for (int y = 0; y < 10; y++) {
        for (int x = 0; x < 6; x++) {
          if ((DIGITS[rest % 10] >> 14 - y / 2 * 3 - x / 2 & 1) == 1) {
            pixels[(4 + y) * WIDTH + 4 + 8 * place + x] = 0;
          }
        }
      }
    }
  }
}
