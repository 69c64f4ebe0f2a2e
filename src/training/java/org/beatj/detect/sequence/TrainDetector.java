package org.beatj.detect.sequence;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.beat.Species;
import org.beatj.detect.sequence.Learner.Example;
import org.beatj.signal.Recording;

/** Rebuilds the default detector's model. Its one argument is the folder of the data. */
public final class TrainDetector {
  private static final Path TARGET =
      Path.of("src/main/resources/org/beatj/detect/sequence", Model.RESOURCE);

  private static final long SEED = 20_261_221;

  /** The nearest candidate within this many seconds of a beat is that beat. */
  private static final double WINDOW = 0.14;

  /** Another candidate this close is a part of the same complex: neither right nor wrong. */
  private static final double SAME_COMPLEX = 0.1;

  /** How a round is learned. */
  private record Course(int clips, int passes, int... sizes) {}

  private TrainDetector() {}

  /** Trains, and writes the model among the project's resources. */
  public static void main(String[] arguments) throws IOException {
    Files.createDirectories(TARGET.getParent());
    Files.write(TARGET, bytes(train(new Corpus(Path.of(arguments[0]), name -> true))));
  }

  private static Course course(Round round) {
    return switch (round) {
      case OUTLINE -> new Course(7500, 3, Outline.FEATURES, 16, 8, 2);
      case SHAPE -> new Course(18_000, 5, Shape.FEATURES, 40, 16, 2);
      case TIMING -> new Course(12_000, 4, Timing.FEATURES, 24, 12, 2);
    };
  }

  static Model train(Corpus corpus) {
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
    List<Candidate> candidates = search.candidates();
    float[][][] described = new float[candidates.size()][][];
    for (int i = 0; i < described.length; i++) {
      if (round.takesUp(candidates.get(i))) {
        float[][] rows = new float[segment.tracks.length][features];
        described[i] = Arrays.copyOf(rows, view.describe(candidates.get(i), rows));
      }
    }
    double[] positions =
        candidates.stream().mapToDouble(c -> segment.toRecording(c.sample)).toArray();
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

  static byte[] bytes(Model model) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (Round round : Round.values()) {
      Network network = model.network(round);
      out.writeInt(network.sizes.length);
      for (int size : network.sizes) {
        out.writeInt(size);
      }
      for (float[] layer : network.weights) {
        for (float weight : layer) {
          out.writeFloat(weight);
        }
      }
    }
    return bytes.toByteArray();
  }
}
