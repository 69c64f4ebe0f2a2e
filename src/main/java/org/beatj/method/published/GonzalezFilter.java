package org.beatj.method.published;

import java.util.Arrays;
import java.util.List;
import org.beatj.dsp.Iir;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.MethodContext;
import org.beatj.method.Option;

/** The filters that González and Cañizares put first, with their options: notch, Butterworth. */
public final class GonzalezFilter {
  private static final int ORDER = 3;
  private static final double NOTCH_WIDTH_HZ = 3;

  /** The middle of a human QRS complex's spectrum. */
  private static final double QRS_HZ = 12;

  /** The frequency of the power line. */
  private enum Mains {
    HZ_50(50),
    HZ_60(60),
    OFF(0);

    private final int hertz;

    Mains(int hertz) {
      this.hertz = hertz;
    }

    @Override
    public String toString() {
      return this == OFF ? name() : Integer.toString(hertz);
    }
  }

  private final Option<Mains> mains;
  private final Option<Double> highPass;
  private final Option<Double> lowPass;

  /** Creates the filter of the method whose options start with a prefix. */
  public GonzalezFilter(String prefix) {
    mains = Option.choice(prefix + "_mains_hz", "Mains notch (Hz)", Mains.HZ_60);
    highPass = Option.number(prefix + "_high_pass_hz", "Butterworth high-pass (Hz)", 3, 0.05, 5);
    lowPass = Option.number(prefix + "_low_pass_hz", "Butterworth low-pass (Hz)", 25, 15, 70);
  }

  /** Returns the options. */
  public List<Option<?>> options() {
    return Arrays.asList(mains, highPass, lowPass);
  }

  /** Returns the filtered first lead, at a rate of 150 Hz or more that is given for a human. */
  public Wave apply(Feed feed, double rate) {
    MethodContext context = feed.context();
    double scale = context.species().waveScale();
    Wave wave = feed.lead(0).resample(rate / scale);
    if (context.get(mains) != Mains.OFF) {
      wave = Iir.notch(wave, context.get(mains).hertz, NOTCH_WIDTH_HZ);
    }
    wave = Iir.highPass(wave, ORDER, context.get(highPass) / scale, QRS_HZ / scale);
    return Iir.lowPass(wave, ORDER, context.get(lowPass) / scale, QRS_HZ / scale);
  }
}
