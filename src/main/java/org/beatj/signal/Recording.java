package org.beatj.signal;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import org.beatj.BeatJException;

/**
 * A signal of one or more leads at one sampling rate. It is immutable and lazy: samples are read in
 * blocks when they are asked for, so its length costs no memory. A missing sample is NaN, and a gap
 * is a run of them. A recording has no name, so no method can depend on one.
 *
 * <pre>{@code
 * Recording ecg = Recording.of(360, samples);
 * float[] firstSecond = ecg.read(0, 0, 360);
 * }</pre>
 */
public final class Recording {
  private final double rate;
  private final long length;
  private final List<Lead> leads;
  private final SampleSource source;

  // What a file says beside its samples. Set only on a fresh copy, before anyone else sees it.
  private List<String> warnings = Collections.emptyList();
  private List<Marker> markers = Collections.emptyList();
  private LocalTime startTime;
  private LocalDate startDate;
  private double[] beatPositions;
  private boolean pulse;

  /**
   * Creates a recording whose samples come from a source.
   *
   * @param rate samples per second
   * @param length samples per lead
   * @throws BeatJException if the rate isn't positive or there are no samples
   */
  public Recording(double rate, long length, List<Lead> leads, SampleSource source) {
    if (!(rate > 0) || Double.isInfinite(rate)) {
      throw new BeatJException("The sampling rate must be a positive number of Hz, not " + rate);
    }
    if (leads.isEmpty() || length <= 0) {
      throw new BeatJException("The recording has no samples.");
    }
    this.rate = rate;
    this.length = length;
    this.leads = Collections.unmodifiableList(new ArrayList<>(leads));
    this.source = source;
  }

  private Recording copy(double newRate, List<Lead> newLeads, SampleSource newSource) {
    Recording copy = new Recording(newRate, length, newLeads, newSource);
    copy.warnings = warnings;
    copy.markers = markers;
    copy.startTime = startTime;
    copy.startDate = startDate;
    copy.beatPositions = beatPositions;
    copy.pulse = pulse;
    return copy;
  }

  /** Wraps one array per lead, without copying. The unit is unknown. */
  public static Recording of(double rate, float[]... leads) {
    return wrap(
        rate,
        Arrays.stream(leads).mapToInt(lead -> lead.length).toArray(),
        (start, count, block) -> {
          for (int lead = 0; lead < leads.length; lead++) {
            if (block[lead] != null) {
              System.arraycopy(leads[lead], (int) start, block[lead], 0, count);
            }
          }
        });
  }

  /** Wraps one array per lead, without copying. The unit is unknown. */
  public static Recording of(double rate, double[]... leads) {
    return wrap(
        rate,
        Arrays.stream(leads).mapToInt(lead -> lead.length).toArray(),
        (start, count, block) -> {
          for (int lead = 0; lead < leads.length; lead++) {
            for (int i = 0; block[lead] != null && i < count; i++) {
              block[lead][i] = (float) leads[lead][(int) start + i];
            }
          }
        });
  }

  /** Wraps an ImgLib2 image of samples, or of samples by leads, without copying. */
  public static Recording of(double rate, RandomAccessibleInterval<? extends RealType<?>> samples) {
    ImgLibSource source = new ImgLibSource(samples);
    return new Recording(rate, samples.dimension(0), numbered(source.leadCount()), source);
  }

  private static Recording wrap(double rate, int[] lengths, SampleSource source) {
    if (Arrays.stream(lengths).distinct().count() > 1) {
      throw new BeatJException("The leads differ in length: " + Arrays.toString(lengths));
    }
    return new Recording(
        rate, lengths.length == 0 ? 0 : lengths[0], numbered(lengths.length), source);
  }

  private static List<Lead> numbered(int count) {
    List<Lead> leads = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      leads.add(new Lead("Lead " + i, ""));
    }
    return leads;
  }

  /** Returns the sampling rate in Hz. */
  public double rate() {
    return rate;
  }

  /** Returns the number of samples of each lead. */
  public long length() {
    return length;
  }

  /** Returns the length in seconds. */
  public double duration() {
    return length / rate;
  }

  /** Returns the leads. */
  public List<Lead> leads() {
    return leads;
  }

  /** Returns what was doubtful about the file, such as a wrong checksum. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the comments and events of the file, in order of time. */
  public List<Marker> markers() {
    return markers;
  }

  /** Returns the time of day of the first sample, if the file gives it. */
  public Optional<LocalTime> startTime() {
    return Optional.ofNullable(startTime);
  }

  /** Returns the date of the first sample, if the file gives it. It can identify a patient. */
  public Optional<LocalDate> startDate() {
    return Optional.ofNullable(startDate);
  }

  /** Returns whether the file holds only the times of beats, whose tachogram is the one lead. */
  public boolean holdsIntervals() {
    return beatPositions != null;
  }

  /** Returns whether the samples are known to be a smooth signal and no ECG, as a movie's are. */
  public boolean holdsPulse() {
    return pulse;
  }

  /**
   * Returns where a file of intervals has its beats, in samples with fractions, and else nothing.
   * NaN stands where beats are missing.
   */
  public double[] beatPositions() {
    return holdsIntervals() ? beatPositions.clone() : new double[0];
  }

  /** Returns the samples as a lazy, read-only ImgLib2 image of samples by leads. */
  public RandomAccessibleInterval<FloatType> samples() {
    return BlockImage.of(this);
  }

  /**
   * Reads a block of samples in the leads' units.
   *
   * @param start the first sample; the block must lie inside the recording
   * @param count the number of samples of each lead
   * @param block a row for each lead, filled from index 0, or null for a lead not wanted
   */
  public void read(long start, int count, float[][] block) {
    if (start < 0 || count < 0 || start + count > length || block.length != leads.size()) {
      throw new IndexOutOfBoundsException(
          count + " samples of " + block.length + " leads from " + start + " in " + this);
    }
    if (count > 0) {
      source.read(start, count, block);
    }
  }

  /** Reads samples of one lead, counted from 0. Those outside the recording are NaN. */
  public float[] read(int lead, long start, int count) {
    float[] samples = new float[count];
    Arrays.fill(samples, Float.NaN);
    long from = Math.max(start, 0);
    long to = Math.min(start + count, length);
    if (from < to) {
      float[][] block = new float[leads.size()][];
      block[lead] = new float[(int) (to - from)];
      read(from, block[lead].length, block);
      System.arraycopy(block[lead], 0, samples, (int) (from - start), block[lead].length);
    }
    return samples;
  }

  /** Returns a view of some leads, counted from 0, in the given order. None may come twice. */
  public Recording select(int... indices) {
    int[] chosen = indices.clone();
    if (Arrays.stream(chosen).distinct().count() != chosen.length) {
      throw new IllegalArgumentException("A lead comes twice in " + Arrays.toString(chosen));
    }
    List<Lead> selected = new ArrayList<>();
    for (int index : chosen) {
      selected.add(leads.get(index));
    }
    SampleSource view =
        (start, count, block) -> {
          float[][] all = new float[leads.size()][];
          for (int i = 0; i < chosen.length; i++) {
            all[chosen[i]] = block[i];
          }
          source.read(start, count, all);
        };
    return copy(rate, selected, view);
  }

  /**
   * Returns the same samples, taken to have another rate. Nothing is resampled. Intervals weren't
   * sampled, and so stay as they are.
   */
  public Recording withRate(double newRate) {
    return holdsIntervals() ? this : copy(newRate, leads, source);
  }

  /** Returns this recording as one that {@link #holdsPulse}. */
  public Recording asPulse() {
    Recording copy = copy(rate, leads, source);
    copy.pulse = true;
    return copy;
  }

  /** Returns this recording as the tachogram of beats, given in samples with fractions. */
  public Recording withBeatPositions(double[] positions) {
    Recording copy = copy(rate, leads, source);
    copy.beatPositions = positions.clone();
    return copy;
  }

  /** Returns the same samples with other lead names and units. */
  public Recording withLeads(List<Lead> newLeads) {
    if (newLeads.size() != leads.size()) {
      throw new IllegalArgumentException(newLeads.size() + " names for " + leads.size() + " leads");
    }
    return copy(rate, newLeads, source);
  }

  /** Returns this recording with more warnings. */
  public Recording withWarnings(List<String> more) {
    List<String> all = new ArrayList<>(warnings);
    all.addAll(more);
    Recording copy = copy(rate, leads, source);
    copy.warnings = Collections.unmodifiableList(all);
    return copy;
  }

  /** Returns this recording with other markers, in any order. Those outside it are dropped. */
  public Recording withMarkers(List<Marker> newMarkers) {
    List<Marker> inside = new ArrayList<>(newMarkers);
    inside.removeIf(marker -> marker.sample() < 0 || marker.sample() > length);
    inside.sort(Comparator.comparingLong(Marker::sample));
    Recording copy = copy(rate, leads, source);
    copy.markers = Collections.unmodifiableList(inside);
    return copy;
  }

  /** Returns this recording with the date and time of day of its start. Null stands for unknown. */
  public Recording withStart(LocalDate date, LocalTime time) {
    Recording copy = copy(rate, leads, source);
    copy.startDate = date;
    copy.startTime = time;
    return copy;
  }

  @Override
  public String toString() {
    return length + " samples at " + rate + " Hz of " + leads;
  }
}
