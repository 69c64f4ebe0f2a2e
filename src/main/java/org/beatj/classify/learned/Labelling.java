package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.method.MethodContext;
import org.beatj.runtime.Parallel;
import org.beatj.signal.Recording;

/** One run of the classifier over a recording, strip by strip. */
final class Labelling {
  /** The longest strip, in seconds of a human's rhythm. */
  private static final double STRIP_SECONDS = 35 * 60;

  /** The seconds of beats that a strip sees beyond its own, so that its edges don't show. */
  private static final double CONTEXT_SECONDS = 40;

  /** More leads add nothing but time and memory. */
  private static final int MOST_LEADS = 16;

  private final Recording recording;
  private final Beats positions;
  private final MethodContext context;
  private final Gallery gallery = new Gallery();

  /** The parts of the recording that hold beats. */
  private final List<Part> parts = new ArrayList<>();

  private int taken;

  /** The beats that one strip labels, and what came of them. */
  private static final class Part {
    int from;
    int to;
    int contextFrom;
    int contextTo;
    Verdicts verdicts;
    Shape[] entries;
  }

  private Labelling(Recording recording, Beats positions, MethodContext context) {
    this.recording = withFewLeads(recording);
    this.positions = positions;
    this.context = context;
    double samplesPerSecond = recording.rate() * context.species().rhythmScale();
    long count = (long) Math.ceil(recording.length() / (STRIP_SECONDS * samplesPerSecond));
    long length = (recording.length() + count - 1) / count;
    long margin = (long) (CONTEXT_SECONDS * samplesPerSecond);
    for (int from = 0; from < positions.size(); ) {
      long start = positions.get(from).sample() / length * length;
      Part part = new Part();
      part.from = from;
      part.to = positions.indexFrom(start + length);
      part.contextFrom = positions.indexFrom(start - margin);
      part.contextTo = positions.indexFrom(start + length + margin);
      parts.add(part);
      from = part.to;
    }
  }

  /** Labels the beats with a network. */
  static Beats run(Network network, Recording recording, Beats positions, MethodContext context) {
    Labelling run = new Labelling(recording, positions, context);
    Parallel.inOrder(
        run.parts.size(),
        part -> run.judge(part, network),
        run::take,
        context.threads(),
        context.progress());
    return positions.withBeats(run.beats());
  }

  private static Recording withFewLeads(Recording recording) {
    int leads = recording.leads().size();
    if (leads <= MOST_LEADS) {
      return recording;
    }
    return recording.select(
        IntStream.range(0, MOST_LEADS).map(i -> i * leads / MOST_LEADS).toArray());
  }

  private Verdicts judge(int index, Network network) {
    Part part = parts.get(index);
    Strip strip =
        new Strip(recording, positions, part.contextFrom, part.contextTo, context.species());
    return new Verdicts(strip, network, context.species());
  }

  private void take(Verdicts verdicts) {
    Part part = parts.get(taken++);
    part.verdicts = verdicts;
    part.entries = gallery.add(verdicts.shapes, verdicts.scales);
    verdicts.shapes.clear();
  }

  private List<Beat> beats() {
    int[] clusters = clusters();
    double millivolts = recording.leads().get(0).millivoltsPerUnit().orElse(1);
    List<Beat> beats = new ArrayList<>(positions.size());
    for (Part part : parts) {
      for (int i = part.from; i < part.to; i++) {
        long sample = positions.get(i).sample();
        beats.add(part.verdicts.beat(i - part.contextFrom, sample, clusters[i], millivolts));
      }
    }
    return beats;
  }

  /** Returns each beat's cluster, numbered from 1 by falling size. */
  private int[] clusters() {
    int[] clusters = new int[positions.size()];
    int[] sizes = new int[Gallery.MOST];
    for (Part part : parts) {
      int[] indices = Arrays.stream(part.entries).mapToInt(gallery::indexOf).toArray();
      for (int i = part.from; i < part.to; i++) {
        clusters[i] = indices[part.verdicts.shapeOf[i - part.contextFrom]];
        sizes[clusters[i]]++;
      }
    }
    Integer[] bySize = new Integer[sizes.length];
    Arrays.setAll(bySize, index -> index);
    Arrays.sort(bySize, Comparator.comparingInt(index -> -sizes[index]));
    int[] numbers = new int[sizes.length];
    for (int rank = 0; rank < bySize.length; rank++) {
      numbers[bySize[rank]] = rank + 1;
    }
    for (int i = 0; i < clusters.length; i++) {
      clusters[i] = numbers[clusters[i]];
    }
    return clusters;
  }
}
