package org.beatj.signal;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** One channel of a recording: its name and the unit of its samples. */
public final class Lead {
  private static final Pattern ECG_NAME =
      Pattern.compile(
          ".*(ecg|ekg).*|(lead ?)?(ml|d)?(i{1,3}|av[rlf]|v[1-9]?r?|v[xyz]|mcl[1-6]?|cm[1-6]|cc5)");
  private static final Pattern OTHER_NAME =
      Pattern.compile(
          ".*(resp|breath|pleth|ppg|pulse|press|accel|gyro|temp|marker|trigger|status|flow"
              + "|spo2|sao2|co2|eeg|emg|eog|thora|abdo|snore|battery).*"
              + "|(.*[^a-z])?(a?bp|nibp|art|pap|cvp|icp|lvp|acc[xyz]?|eda|gsr|bvp|pzt|lux|hr|rr)"
              + "([^a-z].*)?");
  private static final Pattern OTHER_UNIT =
      Pattern.compile("mmhg|cmh2o|k?pa|m?g|m/s.*|%|bpm|l|ml|l/.*|°.*|deg.*|[uµμ]s|ohms?");

  private final String name;
  private final String unit;
  private final String alias;

  /**
   * Creates a lead.
   *
   * @param name such as {@code MLII}
   * @param unit such as {@code mV}, or empty if it is unknown
   */
  public Lead(String name, String unit) {
    this(name, unit, name);
  }

  private Lead(String name, String unit, String alias) {
    this.name = name.trim();
    this.unit = unit.trim();
    this.alias = alias.trim();
  }

  /**
   * Returns an equal lead that can also be chosen by a second name, such as that of its variable.
   */
  public Lead withAlias(String alias) {
    return new Lead(name, unit, alias);
  }

  /** Returns the second name, or else the name. */
  public String alias() {
    return alias;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the unit of the samples, or an empty string if it is unknown. */
  public String unit() {
    return unit;
  }

  /** Returns the factor from a sample to millivolts, if the unit is a voltage. */
  public OptionalDouble millivoltsPerUnit() {
    switch (unit.toLowerCase(Locale.ROOT).replaceFirst("volts?$", "v")) {
      case "v":
        return OptionalDouble.of(1e3);
      case "mv":
      case "milliv":
        return OptionalDouble.of(1);
      case "uv":
      case "µv":
      case "μv":
      case "microv":
        return OptionalDouble.of(1e-3);
      case "nv":
        return OptionalDouble.of(1e-6);
      default:
        return OptionalDouble.empty();
    }
  }

  /** Returns false if the name or unit shows another signal, such as pressure or breathing. */
  public boolean mayBeEcg() {
    String lowerName = name.toLowerCase(Locale.ROOT);
    return !OTHER_UNIT.matcher(unit.toLowerCase(Locale.ROOT)).matches()
        && (ECG_NAME.matcher(lowerName).matches() || !OTHER_NAME.matcher(lowerName).matches());
  }

  /** Returns true if the name is that of an ECG lead, such as {@code V5} or {@code ECG 1}. */
  public boolean isNamedEcg() {
    return mayBeEcg() && ECG_NAME.matcher(name.toLowerCase(Locale.ROOT)).matches();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Lead
        && name.equals(((Lead) other).name)
        && unit.equals(((Lead) other).unit);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, unit);
  }

  @Override
  public String toString() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
