package org.beatj.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.average.AverageBeat;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.WaveInterval;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.text.Decimals;
import org.beatj.wave.MarkedTrace.Amplitude;

/** The average beat of one shape in every lead, with the median of its beats' marks. */
public final class MarkedAverage {
  /** What follows a recording's name in the name of the table of {@link #amplitudes}. */
  public static final String SUFFIX = ".amplitudes.csv";

  /** The headings of that table. */
  public static final List<String> HEADINGS = headings();

  private static final int MOST_AVERAGED = 100;

  /** A human's seconds that are shown around the outermost marks. */
  private static final double ROOM = 0.12;

  private final Recording recording;
  private final Beats beats;
  private final MeasureSettings settings;
  private final int[] members;
  private final WaveMarks marks;
  private final List<AverageBeat> leads = new ArrayList<>();

  /** Averages those of the chosen beats whose waves were measured. */
  public MarkedAverage(
      Recording recording, Beats beats, Predicate<Beat> chosen, MeasureSettings settings) {
    this.recording = recording;
    this.beats = beats;
    this.settings = settings;
    members =
        IntStream.range(0, beats.size())
            .filter(i -> chosen.test(beats.get(i)) && beats.get(i).waves().isPresent())
            .toArray();
    marks =
        WaveMarks.median(
            IntStream.of(members)
                .mapToObj(i -> WaveMarks.of(beats, i))
                .collect(Collectors.toList()));
    Species species = settings.species();
    double second = species.waveScale() * beats.rate();
    double first = Math.min(marks.first(), -0.2 * second);
    double last = Math.max(marks.last(), 0.38 * second);
    int before = (int) Math.ceil(ROOM * second - first);
    int after = (int) Math.ceil(ROOM * second + last);
    long[] samples = examples();
    for (int lead = 0; lead < recording.leads().size(); lead++) {
      leads.add(new AverageBeat(recording, lead, samples, before, after));
    }
  }

  /** Returns the average of the commonest shape of normal beats, if any were measured. */
  public static Optional<MarkedAverage> ofNormal(
      Recording recording, Beats beats, MeasureSettings settings) {
    Map<Integer, Integer> sizes = new HashMap<>();
    for (Beat beat : beats) {
      if (beat.label() == BeatClass.N && beat.waves().isPresent()) {
        sizes.merge(beat.cluster(), 1, Integer::sum);
      }
    }
    return sizes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .map(
            cluster ->
                new MarkedAverage(
                    recording,
                    beats,
                    beat -> beat.label() == BeatClass.N && beat.cluster() == cluster,
                    settings));
  }

  /**
   * Returns beats whose QT is in the middle half, since the T waves of a day's rates would blur
   * each other. They are spread over the recording.
   */
  private long[] examples() {
    double[] ends =
        IntStream.of(members).mapToDouble(this::end).filter(Double::isFinite).sorted().toArray();
    int[] usual = members;
    if (ends.length > MOST_AVERAGED && marks.has(WaveMark.T_OFF)) {
      double low = ends[ends.length / 4];
      double high = ends[3 * ends.length / 4];
      usual = IntStream.of(members).filter(i -> end(i) >= low && end(i) <= high).toArray();
    }
    long[] samples = new long[Math.min(MOST_AVERAGED, usual.length)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = beats.get(usual[(int) ((i + 0.5) * usual.length / samples.length)]).sample();
    }
    return samples;
  }

  private double end(int index) {
    return beats.get(index).waves().orElse(WaveMarks.NONE).offset(WaveMark.T_OFF);
  }

  private static List<String> headings() {
    List<String> headings = new ArrayList<>(Arrays.asList("file", "lead", "unit", "beats"));
    Arrays.stream(Amplitude.values()).forEach(amplitude -> headings.add(amplitude.heading));
    return Collections.unmodifiableList(headings);
  }

  /** Returns the number of beats of this shape. */
  public int size() {
    return members.length;
  }

  /** Returns the median of each mark that most of them have. */
  public WaveMarks marks() {
    return marks;
  }

  /** Returns the leads, at the rate of the beats. */
  public Recording recording() {
    return recording;
  }

  /** Returns the average in a lead, counted from 0. */
  public AverageBeat lead(int lead) {
    return leads.get(lead);
  }

  /** Returns the milliseconds that are typical of these beats, or NaN if most lack a mark. */
  public double ms(WaveInterval interval) {
    return interval.isMarkedIn(marks) ? interval.typicalMs(beats, members, settings) : Double.NaN;
  }

  /** Returns an amplitude of the average in a lead, in its {@link #unit}. */
  public double amplitude(int lead, Amplitude amplitude) {
    AverageBeat average = leads.get(lead);
    Lead channel = recording.leads().get(lead);
    return new MarkedTrace(
            average.median(), average.peak(), marks, channel, beats.rate(), settings.species())
        .get(amplitude);
  }

  /** Returns the unit of a lead's amplitudes, or an empty string if it is unknown. */
  public String unit(int lead) {
    Lead channel = recording.leads().get(lead);
    return channel.millivoltsPerUnit().isPresent() ? "mV" : channel.unit();
  }

  /** Returns a row under {@link #HEADINGS} for each lead of the average normal beat, if any. */
  public static List<List<String>> amplitudes(
      String file, Recording recording, Beats beats, MeasureSettings settings) {
    return ofNormal(recording, beats, settings)
        .map(average -> average.rows(file))
        .orElse(Collections.emptyList());
  }

  private List<List<String>> rows(String file) {
    List<List<String>> rows = new ArrayList<>();
    for (int lead = 0; lead < leads.size(); lead++) {
      String name = recording.leads().get(lead).name();
      List<String> row =
          new ArrayList<>(Arrays.asList(file, name, unit(lead), Integer.toString(size())));
      for (Amplitude amplitude : Amplitude.values()) {
        row.add(Decimals.format(amplitude(lead, amplitude), WaveTable.DECIMALS));
      }
      rows.add(row);
    }
    return rows;
  }
}
