package org.beatj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.file.AtomicFile;
import org.beatj.file.ByteFile;
import org.beatj.file.FileFailures;
import org.beatj.io.internal.InputLimits;
import org.beatj.signal.Recording;

/**
 * A WFDB annotation file, such as {@code 100.atr}. It is immutable.
 *
 * <pre>{@code
 * Beats reference = Annotations.read(Paths.get("100.atr")).beats(recording);
 * Annotations.of(found).write(Paths.get("100.beatj"));
 * }</pre>
 */
public final class Annotations {
  private static final int MAX_BYTES = 64 << 20;

  /** The bits of a noise annotation's subtype that mark both of the first signals unreadable. */
  private static final int UNREADABLE = 0x30;

  private final List<Annotation> all;
  private final double rate;
  private final List<String> warnings;

  /** The record's length if the samples are known to be the record's own, and else -1. */
  private final long recordLength;

  private Annotations(List<Annotation> all, double rate, long recordLength, List<String> warnings) {
    List<Annotation> sorted = new ArrayList<>(all);
    sorted.sort(Comparator.comparingLong(Annotation::sample));
    this.all = Collections.unmodifiableList(sorted);
    this.rate = rate;
    this.recordLength = recordLength;
    this.warnings = Collections.unmodifiableList(warnings);
  }

  /**
   * Reads a file. If its record's header lies beside it, that gives the rate and the length.
   *
   * @throws BeatJException if it can't be read; the message names the file and the cause
   */
  public static Annotations read(Path file) {
    return read(file, file);
  }

  /**
   * Reads a file that belongs to a recording in another place.
   *
   * @param record a file of the recording, in any format
   * @throws BeatJException if it can't be read; the message names the file and the cause
   */
  public static Annotations read(Path file, Path record) {
    try {
      byte[] bytes = ByteFile.head(file, MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BeatJException("It is larger than BeatJ's limit of 64 MB for annotations.");
      }
      List<String> warnings = new ArrayList<>();
      List<Annotation> all = AnnotationCodec.decode(bytes, warnings);
      double stated = takeResolution(all);
      Optional<Layout> layout = layout(record);
      if (!layout.isPresent()) {
        return new Annotations(all, stated, -1, warnings);
      }
      Header header = layout.get().header;
      int perFrame = layout.get().perFrame;
      double ownRate = header.frameRate() * perFrame;
      if (Double.isNaN(stated) || same(stated, header.frameRate())) {
        all.replaceAll(annotation -> annotation.at(annotation.sample() * perFrame));
      } else if (!same(stated, ownRate)) {
        return new Annotations(all, stated, -1, warnings);
      }
      return new Annotations(all, ownRate, header.frames() * perFrame, warnings);
    } catch (IOException | BeatJException e) {
      throw FileFailures.of(file, e);
    }
  }

  private static Optional<Layout> layout(Path record) {
    Optional<Path> header = RecordFolder.header(record);
    try {
      return header.isPresent() ? Optional.of(new Layout(header.get())) : Optional.empty();
    } catch (IOException | BeatJException e) {
      throw FileFailures.of(header.get(), e);
    }
  }

  /** Removes the note that gives the file's ticks a second, and returns those, or NaN. */
  private static double takeResolution(List<Annotation> all) {
    for (int i = 0; i < all.size() && all.get(i).sample() == 0; i++) {
      String text = all.get(i).text();
      if (all.get(i).code() == Annotation.NOTE && text.startsWith(AnnotationCodec.RESOLUTION)) {
        String value = text.substring(AnnotationCodec.RESOLUTION.length()).trim();
        double ticks = Fields.number(value, "time resolution");
        if (ticks <= 0) {
          throw Fields.wrong(value, "time resolution", "above 0");
        }
        all.remove(i);
        return ticks;
      }
    }
    return Double.NaN;
  }

  private static boolean same(double rate, double other) {
    return Math.abs(rate - other) <= 1e-9 * rate;
  }

  /** Returns annotations, in any order, whose samples count at a rate in Hz. */
  public static Annotations of(double rate, List<Annotation> annotations) {
    if (!InputLimits.isRate(rate)) {
      throw new IllegalArgumentException(rate + " Hz is no sampling rate");
    }
    return new Annotations(annotations, rate, -1, Collections.emptyList());
  }

  /**
   * Returns beats as annotations: each with the letter of its class, a pair of {@code ~} around
   * each unreadable stretch, and the rhythms {@code (AFIB}, {@code (VF} and {@code (N} at the
   * starts and ends of episodes. A ventricular one also lies between {@code [} and {@code ]}.
   */
  public static Annotations of(Beats beats) {
    List<Annotation> all = new ArrayList<>(beats.size());
    for (Unreadable stretch : beats.unreadable()) {
      int last = all.size() - 1;
      if (last > 0 && all.get(last).sample() == stretch.start()) {
        all.remove(last);
      } else {
        all.add(new Annotation(stretch.start(), Annotation.NOISE, -1, 0, ""));
      }
      all.add(new Annotation(stretch.end(), Annotation.NOISE, 0, 0, ""));
    }
    all.addAll(EpisodeAnnotations.of(beats));
    for (Beat beat : beats) {
      all.add(Annotation.of(beat.sample(), beat.label().name().charAt(0), ""));
    }
    return new Annotations(all, beats.rate(), beats.length(), Collections.emptyList());
  }

  /** Returns every annotation, in order of time. */
  public List<Annotation> all() {
    return all;
  }

  /** Returns the rate in Hz at which the samples count, if the file or its header gives it. */
  public OptionalDouble rate() {
    return rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty();
  }

  /** Returns what was doubtful about the file, such as a missing end. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns the annotations at the samples of a recording of this rate. They move only if the file
   * states a time resolution of its own, which isn't its header's.
   */
  public Annotations atRate(double newRate) {
    List<Annotation> moved = new ArrayList<>(all);
    if (recordLength < 0 && rate > 0 && !same(rate, newRate)) {
      moved.replaceAll(each -> each.at(Math.round(each.sample() * newRate / rate)));
    }
    return new Annotations(moved, newRate, recordLength, warnings);
  }

  /**
   * Returns the beats, with the header's rate and length. Without a length they end at the last
   * annotation.
   *
   * @throws BeatJException if the rate is unknown
   */
  public Beats beats() {
    if (!(rate > 0)) {
      throw new BeatJException("The annotations give no rate, and have no header beside them.");
    }
    long end = all.isEmpty() ? 1 : all.get(all.size() - 1).sample() + 1;
    return beats(rate, Math.max(recordLength, end));
  }

  /** Returns the beats at the samples of a recording, as {@link #beats(double, long)} does. */
  public Beats beats(Recording recording) {
    return beats(recording.rate(), recording.length());
  }

  /**
   * Returns the beats in EC57's classes, the episodes of fibrillation, and the stretches that are
   * marked unreadable, {@linkplain #atRate at a recording's rate}. Beats past its length are left
   * out, and of several at one sample only the first is kept.
   */
  public Beats beats(double recordingRate, long length) {
    Annotations moved = atRate(recordingRate);
    List<Beat> beats = new ArrayList<>(all.size());
    long previous = -1;
    for (Annotation annotation : moved.all) {
      Optional<BeatClass> label = annotation.beatClass();
      if (label.isPresent() && annotation.sample() > previous && annotation.sample() < length) {
        previous = annotation.sample();
        beats.add(new Beat(previous, label.get()));
      }
    }
    Beats read = new Beats(recordingRate, length, beats, moved.unreadable(length));
    return read.withEpisodes(EpisodeAnnotations.read(moved, read));
  }

  /** A stretch lasts until the mark that the signal is back or, if none comes, the next beat. */
  private List<Unreadable> unreadable(long length) {
    List<Unreadable> stretches = new ArrayList<>();
    long start = -1;
    long nextBeat = length;
    for (Annotation annotation : all) {
      long sample = annotation.sample();
      if (annotation.code() == Annotation.NOISE) {
        boolean starts = (annotation.subtype() & UNREADABLE) == UNREADABLE;
        addStretch(stretches, start, starts ? Math.min(nextBeat, sample) : sample);
        start = starts ? sample : -1;
        nextBeat = length;
      } else if (start >= 0 && annotation.beatClass().isPresent()) {
        nextBeat = Math.min(nextBeat, sample);
      }
    }
    addStretch(stretches, start, nextBeat);
    return stretches;
  }

  private static void addStretch(List<Unreadable> stretches, long start, long end) {
    if (start >= 0 && start < end) {
      stretches.add(new Unreadable(start, end, Unreadable.Cause.NOISE));
    }
  }

  /** Returns the episodes of ventricular flutter or fibrillation, from {@code [} to {@code ]}. */
  public List<Span> flutter() {
    List<Span> episodes = new ArrayList<>();
    long start = -1;
    for (Annotation annotation : all) {
      if (annotation.symbol() == '[' && start < 0) {
        start = annotation.sample();
      } else if (annotation.symbol() == ']' && start >= 0) {
        episodes.add(new Span(start, annotation.sample(), "VF"));
        start = -1;
      }
    }
    if (start >= 0) {
      episodes.add(new Span(start, Span.OPEN, "VF"));
    }
    return episodes;
  }

  /** Returns the rhythms, such as {@code N} or {@code AFIB}, each lasting until the next. */
  public List<Span> rhythms() {
    List<Span> rhythms = new ArrayList<>();
    long end = Span.OPEN;
    for (int i = all.size() - 1; i >= 0; i--) {
      Annotation annotation = all.get(i);
      if (annotation.symbol() == '+' && annotation.text().startsWith("(")) {
        rhythms.add(new Span(annotation.sample(), end, annotation.text().substring(1)));
        end = annotation.sample();
      }
    }
    Collections.reverse(rhythms);
    return rhythms;
  }

  /**
   * Writes the file whole or not at all. It states the rate, so WFDB's tools need no header to know
   * its times.
   *
   * @throws BeatJException naming the file and the cause, if it can't be written
   */
  public void write(Path file) {
    byte[] bytes = AnnotationCodec.encode(all, rate > 0 ? rate : Double.NaN);
    AtomicFile.write(file, out -> out.write(bytes));
  }
}
