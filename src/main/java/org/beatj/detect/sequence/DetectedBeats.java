package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.RhythmEpisode.Kind;
import org.beatj.beat.Species;
import org.beatj.beat.Unreadable;
import org.beatj.method.MethodContext;
import org.beatj.runtime.Parallel;
import org.beatj.signal.Recording;

/** The beats, unreadable stretches and ventricular episodes of a recording, or of a part of it. */
final class DetectedBeats {
  /** Long enough to learn the shapes of rare beats, and short enough for them to stay the same. */
  private static final int PART = LeadEnvelope.samples(620);

  /** With more leads than this, parts get shorter so that they take no more memory. */
  private static final int MANY_LEADS = 16;

  /** A part is analysed with this much of its neighbours, so that its ends are like its middle. */
  private static final int MARGIN = LeadEnvelope.samples(12);

  /** Neighbouring parts both report the beats this close to their border. */
  private static final int OVERLAP = LeadEnvelope.samples(0.05);

  /** The seconds of the shortest episode of ventricular fibrillation. */
  private static final double SHORTEST_EPISODE = 2.5;

  private final List<RhythmEpisode> episodes = new ArrayList<>();
  private final List<Beat> beats = new ArrayList<>();
  private final List<Unreadable> unreadable = new ArrayList<>();
  private final long closest;

  private DetectedBeats(double step) {
    closest = Math.max(1, Math.round(BeatSequences.REFRACTORY / 2.0 * step));
  }

  /** Analyses a recording part by part. The parts don't depend on the number of threads. */
  static Beats of(
      Recording recording,
      DetectorNetwork network,
      VentricularNetwork ventricular,
      MethodContext context) {
    Species species = context.species();
    int parts = parts(recording, species);
    long length = DetectorSegment.reader(recording, species).length();
    DetectedBeats all = new DetectedBeats(DetectorSegment.reader(recording, species).step());
    Parallel.inOrder(
        parts,
        part -> {
          long first = length * part / parts;
          DetectorSegment segment = segment(recording, species, part);
          int start = segment.start + (int) Math.min(first, MARGIN);
          int end = start + (int) (length * (part + 1) / parts - first);
          Candidate[] found = BeatSearch.beats(segment, network);
          DetectedBeats findings = ofPart(recording, segment, found, start, end);
          if (species == Species.HUMAN) {
            for (int[] episode : VentricularFibrillation.find(segment, found, ventricular)) {
              findings.addEpisode(
                  border(recording, segment, Math.max(start, episode[0])),
                  border(recording, segment, Math.min(end, episode[1])));
            }
          }
          return findings;
        },
        all::append,
        context.threads(),
        context.progress());
    all.episodes.removeIf(each -> each.end() - each.start() < SHORTEST_EPISODE * recording.rate());
    return all.readable(recording)
        .withEpisodesApplied(all.episodes)
        .withSought(Kind.VENTRICULAR_FIBRILLATION, species == Species.HUMAN);
  }

  private static int parts(Recording recording, Species species) {
    int leads = Math.max(MANY_LEADS, recording.leads().size());
    long longest = Math.max(2 * MARGIN, (long) PART * MANY_LEADS / leads);
    return (int) ((DetectorSegment.reader(recording, species).length() + longest - 1) / longest);
  }

  /** Returns the segment in which a sample of the recording is analysed. */
  static DetectorSegment segmentAt(Recording recording, Species species, long sample) {
    return segment(
        recording, species, (int) (sample * parts(recording, species) / recording.length()));
  }

  private static DetectorSegment segment(Recording recording, Species species, int part) {
    int parts = parts(recording, species);
    long length = DetectorSegment.reader(recording, species).length();
    long from = Math.max(0, length * part / parts - MARGIN);
    return new DetectorSegment(
        recording, species, from, Math.min(length, length * (part + 1) / parts + MARGIN));
  }

  private static DetectedBeats ofPart(
      Recording recording, DetectorSegment segment, Candidate[] found, int start, int end) {
    DetectedBeats findings = new DetectedBeats(segment.step());
    FiducialPoints peaks = new FiducialPoints(recording, segment, found);
    for (Candidate beat : found) {
      if (beat.sample >= start - OVERLAP && beat.sample < end + OVERLAP) {
        findings.add(peaks.locate(beat));
      }
    }
    for (Unreadable stretch : Readability.judge(segment, found)) {
      long from = border(recording, segment, Math.max(start, stretch.start()));
      long to = border(recording, segment, Math.min(end, stretch.end()));
      if (from < to) {
        findings.unreadable.add(new Unreadable(from, to, stretch.cause()));
      }
    }
    return findings;
  }

  /** Returns the first of the recording's samples that a sample of the segment stands for. */
  private static long border(Recording recording, DetectorSegment segment, long sample) {
    return sample >= segment.end
        ? Math.min(recording.length(), (long) Math.ceil(segment.toRecording(sample)))
        : Math.max(0, (long) Math.ceil(segment.toRecording(sample - 0.5)));
  }

  private void add(Beat beat) {
    if (beats.isEmpty() || beat.sample() - beats.get(beats.size() - 1).sample() >= closest) {
      beats.add(beat);
    }
  }

  private void addEpisode(long start, long end) {
    if (start < end) {
      int last = episodes.size() - 1;
      long from =
          last >= 0 && episodes.get(last).end() >= start ? episodes.remove(last).start() : start;
      episodes.add(new RhythmEpisode(from, end, Kind.VENTRICULAR_FIBRILLATION));
    }
  }

  private void append(DetectedBeats next) {
    for (Beat beat : next.beats) {
      add(beat);
    }
    unreadable.addAll(next.unreadable);
    for (RhythmEpisode episode : next.episodes) {
      addEpisode(episode.start(), episode.end());
    }
  }

  private Beats readable(Recording recording) {
    Beats all = new Beats(recording.rate(), recording.length(), beats, unreadable);
    if (unreadable.isEmpty()) {
      return all;
    }
    beats.removeIf(beat -> !all.isReadable(beat.sample(), beat.sample() + 1));
    return all.withBeats(beats);
  }
}
