package org.beatj.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;

/** Builds beats from intervals. The first beat is an N at sample 0. */
final class Series {
  private final double rate;
  private final List<Beat> beats = new ArrayList<>(List.of(new Beat(0, BeatClass.N)));
  private final List<Unreadable> gaps = new ArrayList<>();
  private double ms;

  Series() {
    this(1000);
  }

  Series(double rate) {
    this.rate = rate;
  }

  /** Returns so many independent, normally distributed intervals. */
  static double[] gaussian(long seed, int count, double mean, double deviation) {
    Random random = new Random(seed);
    return DoubleStream.generate(() -> random.nextGaussian(mean, deviation)).limit(count).toArray();
  }

  /** Adds a beat for each letter, all at one interval. */
  Series add(String labels, double intervalMs) {
    for (String label : labels.split("")) {
      ms += intervalMs;
      beats.add(new Beat(Math.round(ms * rate / 1000), BeatClass.parse(label)));
    }
    return this;
  }

  /** Adds an N beat after each interval. */
  Series normal(double... intervalsMs) {
    for (double interval : intervalsMs) {
      add("N", interval);
    }
    return this;
  }

  Series repeat(int times, double... intervalsMs) {
    for (int i = 0; i < times; i++) {
      normal(intervalsMs);
    }
    return this;
  }

  /** Adds N beats up to a time, each interval being the function's value at the time it ends. */
  Series until(double seconds, DoubleUnaryOperator intervalMs) {
    while (ms < seconds * 1000) {
      double interval = 0;
      for (int i = 0; i < 8; i++) {
        interval = intervalMs.applyAsDouble((ms + interval) / 1000);
      }
      add("N", interval);
    }
    return this;
  }

  /** Adds an unreadable stretch right after the last beat. */
  Series gap(double lengthMs) {
    long start = Math.round(ms * rate / 1000) + 1;
    gaps.add(
        new Unreadable(start, start + Math.round(lengthMs * rate / 1000), Unreadable.Cause.GAP));
    ms += lengthMs;
    return this;
  }

  Beats beats() {
    return new Beats(rate, Math.round(ms * rate / 1000) + 1, beats, gaps);
  }

  Measures measures() {
    return Measures.of(beats(), Species.HUMAN);
  }
}
