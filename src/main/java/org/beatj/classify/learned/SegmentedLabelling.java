package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.classify.atrial.AtrialFibrillation;
import org.beatj.classify.atrial.AtrialNetwork;
import org.beatj.method.MethodContext;
import org.beatj.runtime.Parallel;
import org.beatj.signal.Recording;

/** One run of the classifier over a recording, segment by segment. */
final class SegmentedLabelling {
  /** The longest segment, in seconds of a human's rhythm. */
  private static final double SEGMENT_SECONDS = 35 * 60;

  /** The seconds of beats that a segment sees beyond its own, so that its edges don't show. */
  private static final double CONTEXT_SECONDS = 40;

  /** More leads add nothing but time and memory. */
  private static final int MOST_LEADS = 16;

  private final Recording recording;
  private final Beats positions;
  private final MethodContext context;
  private final ClusterMerger merger = new ClusterMerger();

  /** The parts of the recording that hold beats. */
  private final List<Part> parts = new ArrayList<>();

  /** By beat, the log-odds of atrial fibrillation. Each part fills in its own. */
  private final float[] atrialOdds;

  private int taken;

  /** The beats that one segment labels, and what came of them. */
  private static final class Part {
    int from;
    int to;
    int contextFrom;
    int contextTo;
    BeatPredictions predictions;
    QrsCluster[] entries;
  }

  private SegmentedLabelling(Recording recording, Beats positions, MethodContext context) {
    this.recording = withFewLeads(recording);
    this.positions = positions;
    this.context = context;
    atrialOdds = new float[positions.size()];
    double samplesPerSecond = recording.rate() * context.species().rhythmScale();
    long count = (long) Math.ceil(recording.length() / (SEGMENT_SECONDS * samplesPerSecond));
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

  /** Labels the beats with a network, and shows each segment to an observer, in order. */
  static Beats run(
      BeatNetwork network,
      AtrialNetwork atrial,
      Recording recording,
      Beats positions,
      MethodContext context,
      Consumer<LabelledSegment> observer) {
    SegmentedLabelling run = new SegmentedLabelling(recording, positions, context);
    Parallel.inOrder(
        run.parts.size(),
        part -> run.label(run.parts.get(part), network, atrial),
        observer.andThen(segment -> run.mergeClusters()),
        context.threads(),
        context.progress());
    Beats labelled = positions.withBeats(run.beats());
    return run.isHuman() ? AtrialFibrillation.mark(labelled, run.atrialOdds) : labelled;
  }

  /** The model of atrial fibrillation knows no other species. */
  private boolean isHuman() {
    return context.species() == Species.HUMAN;
  }

  private static Recording withFewLeads(Recording recording) {
    int leads = recording.leads().size();
    if (leads <= MOST_LEADS) {
      return recording;
    }
    return recording.select(
        IntStream.range(0, MOST_LEADS).map(i -> i * leads / MOST_LEADS).toArray());
  }

  private LabelledSegment label(Part part, BeatNetwork network, AtrialNetwork atrial) {
    Species species = context.species();
    EcgSegment ecg =
        new EcgSegment(recording, positions, part.contextFrom, part.contextTo, species);
    LabelledSegment segment = new LabelledSegment(ecg, part.contextFrom, network, species);
    part.predictions = new BeatPredictions(segment);
    if (isHuman()) {
      float[] odds = AtrialFibrillation.logOdds(segment.atrialInput(), atrial);
      System.arraycopy(
          odds, part.from - part.contextFrom, atrialOdds, part.from, part.to - part.from);
    }
    return segment;
  }

  private void mergeClusters() {
    Part part = parts.get(taken++);
    part.entries = merger.add(part.predictions.clusters, part.predictions.scales);
    part.predictions.clusters.clear();
  }

  private List<Beat> beats() {
    int[] clusters = clusters();
    double millivolts = recording.leads().get(0).millivoltsPerUnit().orElse(1);
    List<Beat> beats = new ArrayList<>(positions.size());
    for (Part part : parts) {
      for (int i = part.from; i < part.to; i++) {
        long sample = positions.get(i).sample();
        beats.add(part.predictions.beat(i - part.contextFrom, sample, clusters[i], millivolts));
      }
    }
    return beats;
  }

  /** Returns each beat's cluster, numbered from 1 by falling size. */
  private int[] clusters() {
    int[] clusters = new int[positions.size()];
    int[] sizes = new int[ClusterMerger.MOST];
    for (Part part : parts) {
      int[] indices = Arrays.stream(part.entries).mapToInt(merger::indexOf).toArray();
      for (int i = part.from; i < part.to; i++) {
        clusters[i] = indices[part.predictions.clusterOf[i - part.contextFrom]];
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
