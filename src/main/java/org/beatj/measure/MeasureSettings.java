package org.beatj.measure;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.beatj.UsageException;
import org.beatj.beat.Species;
import org.beatj.measure.Limits.Band;
import org.beatj.method.Option;
import org.beatj.method.OptionValues;
import org.beatj.text.Words;

/**
 * Everything that decides the measures of given beats, and that a methods section must name. It is
 * immutable. An empty value, spelled {@code auto}, stands for that of the species.
 *
 * <pre>{@code
 * MeasureSettings settings = MeasureSettings.of(Species.MOUSE).with("hf_hz", "1.5-4");
 * double hf = Measures.of(beats, settings).get(Measure.HF);
 * }</pre>
 */
public final class MeasureSettings {
  /** What becomes of the suspect intervals within the NN limits. */
  public enum Filter {
    /** They count. */
    OFF,
    /** Those far from the median of their neighbours are left out. */
    MEDIAN
  }

  /** Which slow changes are taken from the intervals. */
  public enum Detrend {
    /** None. */
    NONE,
    /** Each segment of the spectrum loses its line. */
    LINEAR,
    /** All below a frequency, for SDNN and the other short-term measures too. */
    SMOOTHNESS_PRIORS
  }

  /** How the spectrum is estimated. */
  public enum Estimator {
    /** The Lomb-Scargle periodogram, after short holes are bridged. */
    LOMB_BRIDGED,
    /** The Lomb-Scargle periodogram of the NN intervals alone, where holes add to every band. */
    LOMB,
    /** Welch's method, after short holes are bridged. */
    WELCH
  }

  /** The band of very low frequencies. */
  public static final Option<Optional<Bounds>> VLF = range("vlf_hz", "VLF band (Hz)", 20);

  /** The band of low frequencies. */
  public static final Option<Optional<Bounds>> LF = range("lf_hz", "LF band (Hz)", 20);

  /** The band of high frequencies. */
  public static final Option<Optional<Bounds>> HF = range("hf_hz", "HF band (Hz)", 20);

  /** The lengths that an NN interval can have. */
  public static final Option<Optional<Bounds>> NN = range("nn_ms", "NN limits (ms)", 60_000);

  /** The threshold of {@link Measure#PNNX}. */
  public static final Option<Optional<Double>> PNN =
      number("pnn_ms", "pNNx threshold (ms)", new Bounds(0, 1000));

  /** The filter of implausible intervals. */
  public static final Option<Filter> FILTER =
      Option.choice("nn_filter", "Interval filter", Filter.OFF);

  /** By how many percent an interval must differ from the local median to be suspect. */
  public static final Option<Optional<Double>> SUSPECT =
      number("suspect_pct", "Suspect beyond (% of the median)", new Bounds(1, 100));

  /** The detrending. */
  public static final Option<Detrend> DETREND =
      Option.choice("detrend", "Detrending", Detrend.LINEAR);

  /** The frequency at which {@link Detrend#SMOOTHNESS_PRIORS} leaves half the power. */
  public static final Option<Optional<Double>> CUTOFF =
      number("detrend_hz", "Cut-off of smoothness priors (Hz)", new Bounds(0.003, 2));

  /** The estimator of the spectrum. */
  public static final Option<Estimator> SPECTRUM =
      Option.choice("spectrum", "Spectrum", Estimator.LOMB_BRIDGED);

  /** How the QT interval is corrected for the heart rate. */
  public static final Option<QtcFormula> QTC = Option.choice("qtc", "QTc formula", QtcFormula.AUTO);

  private static final List<Option<?>> OPTIONS =
      Arrays.asList(VLF, LF, HF, NN, PNN, FILTER, SUSPECT, DETREND, CUTOFF, SPECTRUM, QTC);
  private static final String AUTO = "auto";

  private final Species species;
  private final OptionValues values;

  private MeasureSettings(Species species, OptionValues values) {
    this.species = species;
    this.values = values;
  }

  /** Returns the defaults of a species. */
  public static MeasureSettings of(Species species) {
    return new MeasureSettings(species, OptionValues.DEFAULTS);
  }

  /** Returns every option, in the order of dialogs and files. */
  public static List<Option<?>> options() {
    return Collections.unmodifiableList(OPTIONS);
  }

  /** Returns the option with a key, if there is one. */
  public static Optional<Option<?>> option(String key) {
    return OPTIONS.stream().filter(option -> option.key().equals(key)).findFirst();
  }

  private static Option<Optional<Bounds>> range(String key, String label, int most) {
    return orAuto(
        key,
        label,
        "two rising numbers up to " + most + " with a hyphen between them",
        text -> Optional.of(Bounds.parse(text)).filter(range -> range.to() <= most),
        Bounds::toString);
  }

  private static Option<Optional<Double>> number(String key, String label, Bounds allowed) {
    return orAuto(
        key,
        label,
        "a number from " + Words.exact(allowed.from()) + " to " + Words.exact(allowed.to()),
        text -> Optional.of(new BigDecimal(text).doubleValue()).filter(allowed::contains),
        Words::exact);
  }

  private static <T> Option<Optional<T>> orAuto(
      String key,
      String label,
      String accepts,
      Function<String, Optional<T>> ifAllowed,
      Function<T, String> printer) {
    return Option.of(
        key,
        label,
        Optional.empty(),
        AUTO + " or " + accepts,
        text ->
            text.equalsIgnoreCase(AUTO)
                ? Optional.empty()
                : Optional.of(ifAllowed.apply(text).orElseThrow(IllegalArgumentException::new)),
        value -> value.map(printer).orElse(AUTO));
  }

  /** Returns the species. */
  public Species species() {
    return species;
  }

  /** Returns the value of an option. */
  public <T> T get(Option<T> option) {
    return values.get(option);
  }

  /**
   * Returns the bands and thresholds in force: those that are set, and else the species' own.
   *
   * @throws UsageException if the bands overlap
   */
  public Limits limits() {
    return Limits.of(species).adjustedTo(this);
  }

  /** Returns these settings with the species' value in place of each {@code auto}. */
  public MeasureSettings resolved() {
    Limits limits = limits();
    return with(VLF, Optional.of(limits.band(Band.VLF)))
        .with(LF, Optional.of(limits.band(Band.LF)))
        .with(HF, Optional.of(limits.band(Band.HF)))
        .with(NN, Optional.of(limits.nnMs()))
        .with(QTC, get(QTC).resolved(species))
        .with(PNN, Optional.of(limits.pnnMs()))
        .with(SUSPECT, Optional.of(limits.suspectPercent()))
        .with(CUTOFF, Optional.of(limits.detrendHz()));
  }

  /** Returns these settings for another species. */
  public MeasureSettings withSpecies(Species newSpecies) {
    return new MeasureSettings(newSpecies, values);
  }

  /** Returns these settings with a value for an option. */
  public <T> MeasureSettings with(Option<T> option, T value) {
    return with(option.key(), option.format(value));
  }

  /**
   * Returns these settings with one option as a macro spells it.
   *
   * @throws UsageException if the key is unknown or the value isn't allowed
   */
  public MeasureSettings with(String key, String value) {
    Option<?> option = option(key).orElseThrow(() -> unknown(key));
    return new MeasureSettings(species, values.withText(option, value));
  }

  private UsageException unknown(String key) {
    String keys = String.join(", ", toText().keySet());
    return new UsageException("The option '" + key + "' is unknown. Measures have " + keys + ".");
  }

  /** Returns every option as a macro spells it, in a fixed order. The species is none of them. */
  public Map<String, String> toText() {
    Map<String, String> text = new LinkedHashMap<>();
    for (Option<?> option : OPTIONS) {
      text.put(option.key(), values.text(option));
    }
    return text;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MeasureSettings
        && species == ((MeasureSettings) other).species
        && values.equals(((MeasureSettings) other).values);
  }

  @Override
  public int hashCode() {
    return 31 * species.ordinal() + values.hashCode();
  }

  @Override
  public String toString() {
    return species.key() + " " + toText();
  }
}
