package org.beatj.detect.sequence;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.detect.sequence.Learner.Example;
import org.beatj.method.MethodContext;
import org.beatj.method.internal.Layer;
import org.beatj.signal.Recording;

/** The default detector with a model that was just trained. */
public final class TrainedDetector {
  /** Where on the class path the detector finds its model. */
  public static final String RESOURCE = "org/beatj/detect/sequence/" + Model.RESOURCE;

  private static final long SEED = 20_261_221;

  /** The nearest candidate within this many seconds of a beat is that beat. */
  private static final double WINDOW = 0.14;

  /** Another candidate this close is a part of the same complex: neither right nor wrong. */
  private static final double SAME_COMPLEX = 0.1;

  /** How a round is learned. */
  private record Course(int clips, int passes, int... sizes) {}

  private final Model model;

  private TrainedDetector(Model model) {
    this.model = model;
  }

  /** Trains on a folder of data, without some records. */
  public static TrainedDetector without(Path data, Set<String> heldOut) {
    return new TrainedDetector(train(new Corpus(data, name -> !heldOut.contains(name))));
  }

  /** Finds the beats of a human. */
  public Beats detect(Recording recording) {
    return Findings.of(recording, model, MethodContext.DEFAULT);
  }

  private static Course course(Round round) {
    return switch (round) {
      case OUTLINE -> new Course(7500, 3, Outline.FEATURES, 16, 8, 2);
      case SHAPE -> new Course(18_000, 5, Shape.FEATURES, 40, 16, 2);
      case TIMING -> new Course(12_000, 4, Timing.FEATURES, 24, 12, 2);
    };
  }

  private static Model train(Corpus corpus) {
    List<Network> networks = new ArrayList<>();
    for (Round round : Round.values()) {
      Course course = course(round);
      long first = SEED + 1_000_000L * round.ordinal();
      List<Example> examples =
          IntStream.range(0, course.clips)
              .parallel()
              .mapToObj(i -> examples(corpus.draw(first + i), networks, course.sizes[0]))
              .flatMap(List::stream)
              .toList();
      networks.add(Learner.fit(examples, course.passes, first, course.sizes));
    }
    return new Model(networks);
  }

  /** Plays the rounds that are learned, and returns what the next one gets to see. */
  private static List<Example> examples(Clip clip, List<Network> networks, int features) {
    Recording recording = clip.recording();
    long length = Segment.reader(recording, Species.HUMAN).length();
    Segment segment = new Segment(recording, Species.HUMAN, 0, length);
    Search search = new Search(segment);
    for (int i = 0; i < networks.size(); i++) {
      search.play(Round.values()[i], networks.get(i));
    }
    Round round = Round.values()[networks.size()];
    View view = search.prepare(round);
    Candidate[] candidates = search.candidates();
    float[][][] described = new float[candidates.length][][];
    for (int i = 0; i < described.length; i++) {
      if (round.takesUp(candidates[i])) {
        float[][] rows = new float[segment.tracks.length][features];
        described[i] = Arrays.copyOf(rows, view.describe(candidates[i], rows));
      }
    }
    double[] positions =
        Arrays.stream(candidates).mapToDouble(c -> segment.toRecording(c.sample)).toArray();
    Boolean[] truth = truth(clip, positions);
    return IntStream.range(0, described.length)
        .filter(i -> described[i] != null && described[i].length > 0 && truth[i] != null)
        .mapToObj(i -> new Example(described[i], truth[i]))
        .toList();
  }

  /** Returns whether each position is a beat, or null where that can't be said. */
  private static Boolean[] truth(Clip clip, double[] positions) {
    Boolean[] truth = new Boolean[positions.length];
    Arrays.fill(truth, false);
    int from = 0;
    for (int beat : clip.beats()) {
      while (from < positions.length && positions[from] < beat - clip.samples(WINDOW)) {
        from++;
      }
      int nearest = -1;
      for (int i = from; i < positions.length && positions[i] <= beat + clip.samples(WINDOW); i++) {
        double distance = Math.abs(positions[i] - beat);
        nearest = nearest < 0 || distance < Math.abs(positions[nearest] - beat) ? i : nearest;
        truth[i] = distance <= clip.samples(SAME_COMPLEX) ? null : truth[i];
      }
      if (nearest >= 0) {
        truth[nearest] = true;
      }
    }
    for (int[] span : clip.unscored()) {
      for (int i = 0; i < positions.length; i++) {
        truth[i] = positions[i] >= span[0] && positions[i] <= span[1] ? null : truth[i];
      }
    }
    return truth;
  }

  /** Writes the model. */
  public void write(ByteBuffer bytes) {
    for (Round round : Round.values()) {
      int[] sizes = course(round).sizes;
      bytes.putInt(sizes.length);
      Arrays.stream(sizes).forEach(bytes::putInt);
      for (Layer layer : model.network(round).layers) {
        layer.write(bytes);
      }
    }
  }
}
