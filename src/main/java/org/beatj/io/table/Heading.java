package org.beatj.io.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.io.internal.Texts;
import org.beatj.signal.Lead;

/** The name and unit of a column, either of which may be empty. */
public final class Heading {
  /** The heading of a column that has none. */
  public static final Heading NONE = new Heading("", "");

  private static final int LONGEST = 80;
  private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");
  private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?: in |\\s*[_/, ]\\s*)([^_/, ]+)");
  private static final Pattern TIME =
      Pattern.compile(
          "t|ts|tm|t_e[ck]g|e[ck]g_t|.*(time|zeit|temps|tiempo|tempo|tijd|elapsed|clock|epoch|millis|micros).*");
  private static final Pattern COUNTER =
      Pattern.compile(
          "#|[nk]|(unnamed|index|idx|row|line|count|n?seq|frame|no|nr|num|id|packet)\\b.*"
              + "|.*(sample|counter|index|number|sequence).*");
  private static final Pattern REMARK =
      Pattern.compile(
          "(.*[^a-z])?(labels?|annotations?|class|events?|flags?|r?peaks?|(on|off)sets|quality|rate|fs"
              + "|(phase_|status).*)");
  private static final Pattern PERSONAL =
      Pattern.compile(
          "(.*[^a-z])?((first|last|sur|full|vor|nach)?name|nom|nombre|nome|naam|patient\\w*|subject"
              + "|participant|proband|dob|born|age|sex|gender|mrn)([^a-z].*)?"
              + "|.*(birth|geburt|naissance|nacimiento|nascita).*");

  private static final Pattern INTERVAL =
      Pattern.compile("(r[-_ ]?r|nn|pp|ib)[-_ ]?(is?|s|int(ervall?[se]?)?)?|inter.?beat.*");

  private final String name;
  private final String unit;

  /** Creates a heading from its parts. */
  public Heading(String name, String unit) {
    this.name = shorten(name);
    this.unit = shorten(unit);
  }

  private static String shorten(String text) {
    return Texts.printable(text.length() > LONGEST ? text.substring(0, LONGEST) : text);
  }

  /** Reads a heading such as {@code ECG}, {@code ecg [uV]}, {@code time_ms} or {@code seconds}. */
  public static Heading parse(String text) {
    String whole = shorten(text);
    Matcher bracketed = BRACKETED.matcher(whole);
    if (bracketed.matches() && Units.isUnit(bracketed.group(2).trim())) {
      return new Heading(bracketed.group(1), bracketed.group(2));
    }
    Matcher suffixed = SUFFIXED.matcher(whole);
    if (suffixed.matches() && isUnitAfter(suffixed.group(1), suffixed.group(2))) {
      return new Heading(suffixed.group(1), suffixed.group(2));
    }
    return whole.length() > 1 && isUnitAfter("", whole)
        ? new Heading("", whole)
        : new Heading(whole, "");
  }

  /** The V of {@code Lead V} or {@code ECG V} names a lead. */
  private static boolean isUnitAfter(String name, String unit) {
    boolean lead = unit.equalsIgnoreCase("v") && name.matches("(?i).*(lead|e[ck]g)");
    return !lead && Units.isVoltage(unit) || Units.seconds(unit) > 0;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the unit. */
  public String unit() {
    return unit;
  }

  /** Returns whether it speaks of time. */
  public boolean isTime() {
    // Neither an RR interval in ms nor skin conductance in microsiemens is a clock.
    return TIME.matcher(lowerName()).matches()
        || Units.seconds(unit) > 0 && !unit.matches("[uµμ]S") && new Lead(name, "").mayBeEcg();
  }

  /** Returns whether it speaks of counting rows. */
  public boolean isCounter() {
    return !isTime() && COUNTER.matcher(lowerName()).matches();
  }

  /** Returns whether it speaks of a person, whose data must not become a lead. */
  public boolean isPersonal() {
    return PERSONAL.matcher(lowerName()).matches() && !isSignal();
  }

  /** Returns whether it speaks of the intervals between beats. */
  public boolean isInterval() {
    return INTERVAL.matcher(lowerName()).matches() && !Units.isVoltage(unit);
  }

  /** Returns whether it says something about a signal, as {@code ECG_R_Peaks} does. */
  public boolean isRemark() {
    return !Units.isVoltage(unit) && !isTime() && REMARK.matcher(lowerName()).matches();
  }

  /** Returns whether it shows an ECG or a voltage, whatever the numbers look like. */
  public boolean isSignal() {
    boolean ecg = !name.equals("i") && new Lead(name, unit).isNamedEcg();
    return Units.isVoltage(unit) || ecg && !isTime() && !isCounter();
  }

  /** Returns the lead of this heading, which is named by its number if need be. */
  public Lead lead(int number) {
    return new Lead(name.isEmpty() ? "Lead " + number : name, unit);
  }

  private String lowerName() {
    return name.toLowerCase(Locale.ROOT);
  }
}
