package org.beatj.dsp;

import org.apache.commons.math3.complex.Complex;
import uk.me.berndporr.iirj.Biquad;
import uk.me.berndporr.iirj.Butterworth;
import uk.me.berndporr.iirj.Cascade;

/**
 * Recursive filters of waves. Their delay differs with frequency, so each is told the frequency at
 * which the wave's times are to be right. All frequencies are in Hz, below half the wave's rate.
 */
public final class Iir {
  private Iir() {}

  /** Returns a wave after a Butterworth high-pass. */
  public static Wave highPass(Wave wave, int order, double edge, double timedAt) {
    Butterworth design = new Butterworth();
    design.highPass(order, wave.rate(), edge);
    return apply(design, wave, timedAt);
  }

  /** Returns a wave after a Butterworth low-pass. */
  public static Wave lowPass(Wave wave, int order, double edge, double timedAt) {
    Butterworth design = new Butterworth();
    design.lowPass(order, wave.rate(), edge);
    return apply(design, wave, timedAt);
  }

  /** Returns a wave after a notch of the second order, which is too narrow to delay it. */
  public static Wave notch(Wave wave, double centre, double width) {
    Butterworth design = new Butterworth();
    design.bandStop(1, wave.rate(), centre, width);
    return wave.derive(0, new Sections(design));
  }

  private static Wave apply(Cascade design, Wave wave, double timedAt) {
    double step = timedAt / 100;
    Complex turn =
        design
            .response(timedAt / wave.rate())
            .divide(design.response((timedAt + step) / wave.rate()));
    return wave.derive(turn.getArgument() / (2 * Math.PI * step), new Sections(design));
  }

  /** Second-order sections in transposed direct form II. */
  private static final class Sections implements Wave.Kernel {
    /** Keeps a state that dies away on a flat line from becoming subnormal, which is slow. */
    private static final double FLOOR = 1e-100;

    private final Biquad[] sections;
    private final double[] states;

    Sections(Cascade design) {
      sections = new Biquad[design.getNumBiquads()];
      for (int i = 0; i < sections.length; i++) {
        sections[i] = design.getBiquad(i);
      }
      states = new double[2 * sections.length];
    }

    @Override
    public void apply(float[] in, int inAt, float[] out, int outAt, int count) {
      System.arraycopy(in, inAt, out, outAt, count);
      for (int section = 0; section < sections.length; section++) {
        filter(section, out, outAt, count);
      }
    }

    private void filter(int section, float[] data, int at, int count) {
      Biquad biquad = sections[section];
      double b0 = biquad.getB0() / biquad.getA0();
      double b1 = biquad.getB1() / biquad.getA0();
      double b2 = biquad.getB2() / biquad.getA0();
      double a1 = biquad.getA1() / biquad.getA0();
      double a2 = biquad.getA2() / biquad.getA0();
      double first = states[2 * section];
      double second = states[2 * section + 1];
      for (int i = at; i < at + count; i++) {
        double x = data[i];
        double y = b0 * x + first;
        first = b1 * x + second - a1 * y;
        second = b2 * x + FLOOR - a2 * y;
        data[i] = (float) y;
      }
      states[2 * section] = first;
      states[2 * section + 1] = second;
    }
  }
}
