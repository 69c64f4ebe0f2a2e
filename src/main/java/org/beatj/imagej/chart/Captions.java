package org.beatj.imagej.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.text.Words;

/** Numbers and times as the chart and the status bar tell them, the same in every locale. */
public final class Captions {
  private Captions() {}

  /** Returns a time as m:ss or h:mm:ss, with a number of decimals. */
  public static String clock(double seconds, int decimals) {
    long unit = (long) Math.pow(10, decimals);
    long ticks = Math.round(seconds * unit);
    long whole = ticks / unit;
    String clock = Words.clock(whole);
    return decimals == 0 ? clock : clock + "." + Long.toString(unit + ticks % unit).substring(1);
  }

  /** Returns the number of beats and that of each class, such as {@code 75 beats: 70 N, 5 V}. */
  public static String counts(Beats beats) {
    String classes =
        Stream.of(BeatClass.values())
            .filter(label -> beats.count(label) > 0)
            .map(label -> beats.count(label) + " " + label)
            .collect(Collectors.joining(", "));
    return beats.size() + " beats" + (classes.isEmpty() ? "" : ": " + classes);
  }

  /** Returns a lead's name, a standard one in its usual spelling: aVR for avr. */
  static String lead(String name) {
    boolean standard = name.matches("(?i)i{1,3}|av[rlf]|v[1-9]");
    return standard ? name.toUpperCase(Locale.ROOT).replace("AV", "aV") : name;
  }

  /** Returns the decimals, up to 3, that the multiples of a step in seconds need. */
  static int decimals(double step) {
    int scale = new BigDecimal(step, MathContext.DECIMAL32).stripTrailingZeros().scale();
    return Math.max(0, Math.min(3, scale));
  }
}
