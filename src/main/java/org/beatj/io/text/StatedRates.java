package org.beatj.io.text;

import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.io.table.Units;
import org.beatj.text.Decimals;

/** Finds the sampling rate in the lines before a table, in whatever words and language. */
final class StatedRates {
  private static final int LONGEST_LINE = 2000;
  private static final String NUMBER = "(\\d{1,9}(?:[.,]\\d{1,20})?(?:e[-+]?\\d{1,3})?)";
  private static final String LINK = "[\\s\"':=,;|]{1,40}";
  private static final String WORD_HERTZ = "hert[sz]\\w*|herc\\w*|герц|ヘルツ|赫兹|赫茲|헤르츠|هرتز";
  private static final String HERTZ = "hz|гц|sps|s(?:amples?)? ?(?:/|per) ?s|" + WORD_HERTZ;

  /** Such as {@code Sampling rate (Hz): 500}, {@code fs=360} or {@code Abtastrate;1 kHz}. */
  private static final Pattern KEYED =
      Pattern.compile(
          "(?<![a-z])(?:sampl(?:e|es|ing)?[ _-]?(?:rate|freq\\w*|per[ _]sec\\w*)|abtast\\w+|f_?s|sr"
              + "|srate|sfreq|(?:échantillonnage|muestreo|campionamento|amostragem)"
              + "|(?<=^|^[#%\"] ?|data |scan )(?:rate|frequency))(?:[ _]?(?:in )?[(\\[]?(k?)hz[)\\]]?)?"
              + LINK
              + NUMBER
              + " ?(\\p{L}*)");

  /** A space or an apostrophe between thousands, as in {@code 1 000 Hz}. */
  private static final Pattern GROUPING =
      Pattern.compile("(?<=[^\\d.,]\\d{1,2})[ '’\u00A0\u202F](?=\\d{3}(?!\\d))");

  private static final Pattern IN_HERTZ =
      Pattern.compile("(?<![\\d.])" + NUMBER + "[\\s\u00A0\"]?(k?)(" + HERTZ + ")");

  private static final Pattern INTERVAL =
      Pattern.compile(
          "(?:^[#%\" ]{0,3}(?:dt|delta[_ ]?[tx]|interval)|sampl\\w*[ _]?(?:interval|period))"
              + "(?: ?[(\\[](\\p{L}+)[)\\]])?"
              + LINK
              + NUMBER
              + "[\\s,;]?(\\p{L}*)");

  private static final Pattern PER_SAMPLE =
      Pattern.compile("^\\W*" + NUMBER + " ?(\\p{L}+)/sample");

  private static final Pattern OTHER_FREQUENCY =
      Pattern.compile(
          "filt|notch|pass|[hl]pf?\\b|cut|mains|netz|line|band|heart|herzf|puls|stim|pac(e|ing)"
              + "|\\d ?(-|–|to) ?\\d+ ?hz");

  private StatedRates() {}

  /** Sets the rate, if the lines give just one. */
  static void find(List<String> lines, Description description) {
    SortedSet<Double> sure = new TreeSet<>();
    SortedSet<Double> intervals = new TreeSet<>();
    SortedSet<Double> mentioned = new TreeSet<>();
    for (String line : lines) {
      String text = line.replace("\uFEFF", "").trim().toLowerCase(Locale.ROOT);
      text = text.substring(0, Math.min(text.length(), LONGEST_LINE));
      Matcher keyed = KEYED.matcher(GROUPING.matcher(text).replaceAll(""));
      Matcher interval = INTERVAL.matcher(text);
      Matcher perSample = PER_SAMPLE.matcher(text);
      Matcher hertz = IN_HERTZ.matcher(text);
      if (keyed.find()) {
        add(sure, ofKeyed(keyed));
      } else if (interval.find()) {
        String unit = interval.group(1) != null ? interval.group(1) : interval.group(3);
        add(intervals, Units.rateOf(interval.group(2), unit));
      } else if (perSample.find()) {
        add(intervals, Units.rateOf(perSample.group(1), perSample.group(2)));
      } else if (hertz.find() && !OTHER_FREQUENCY.matcher(text).find()) {
        // Apple's exports translate the key, but always spell the unit out.
        boolean spelled = hertz.group(3).matches(WORD_HERTZ) || text.contains("sampl");
        add(spelled ? sure : mentioned, hertz(hertz.group(1), !hertz.group(2).isEmpty()));
      }
    }
    SortedSet<Double> best = !sure.isEmpty() ? sure : !intervals.isEmpty() ? intervals : mentioned;
    if (best.size() == 1 && best == mentioned) {
      description.mentionedRate = best.first();
    } else if (best.size() == 1) {
      description.rate = best.first();
    }
  }

  /** Some recorders give a rate as the time from sample to sample. */
  private static double ofKeyed(Matcher keyed) {
    String unit = keyed.group(3);
    if (Units.seconds(unit) < 1) {
      return Units.rateOf(keyed.group(2), unit);
    }
    return hertz(
        keyed.group(2), "k".equals(keyed.group(1)) || unit.matches("k(hz|s|sps|sa.*)?|kilo.*"));
  }

  private static void add(SortedSet<Double> rates, double rate) {
    if (rate > 0 && Double.isFinite(rate)) {
      rates.add(rate);
    }
  }

  /** No ECG is sampled at 1 Hz, so {@code 1,000 Hz} has thousands, unlike {@code 512,414 Hz}. */
  private static double hertz(String number, boolean kilo) {
    boolean thousands = !kilo && number.matches("[1-9]\\d?[.,]\\d00|[1-9][.,]\\d{3}");
    return DecimalMark.EITHER.read(number) * (kilo || thousands ? 1000 : 1);
  }

  /** Returns the warning for a rate that no key marks as the sampling rate. */
  static String doubt(double rate) {
    return "The " + Decimals.format(rate, 1) + " Hz that the header mentions is taken as the rate.";
  }
}
