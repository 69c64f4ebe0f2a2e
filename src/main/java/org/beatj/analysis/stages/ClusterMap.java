package org.beatj.analysis.stages;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.classify.published.MoraesClassifier;
import org.beatj.method.Stage;
import org.beatj.method.Trace;
import org.beatj.signal.Recording;

/** The clusters of Moraes's method in a plane, by Sammon's mapping of their four features. */
public final class ClusterMap {
  /** The work grows with the square of the points, so large clusters are thinned evenly. */
  private static final int MOST_POINTS = 1000;

  private static final Stage[] FEATURES = {
    Stage.QRS_WIDTH, Stage.QRS_AREA, Stage.QRS_VARIATION, Stage.QRS_AMPLITUDE
  };

  /** A cluster's place in the plane. */
  public static final class Cloud {
    private final List<Beat> beats;
    private final List<double[]> points;

    private Cloud(List<Beat> beats, List<double[]> points) {
      this.beats = beats;
      this.points = points;
    }

    /** Returns the cluster's number. */
    public int number() {
      return beats.get(0).cluster();
    }

    /** Returns the number of its beats, of which some may have no point. */
    public int size() {
      return beats.size();
    }

    /** Returns the label that most of its beats got. */
    public BeatClass label() {
      long ventricular = beats.stream().filter(beat -> beat.label() == BeatClass.V).count();
      return 2 * ventricular > beats.size() ? BeatClass.V : BeatClass.N;
    }

    /** Returns its points' places on axis 0 or 1, in standard deviations of the features. */
    public double[] coordinates(int axis) {
      return points.stream().mapToDouble(point -> point[axis]).toArray();
    }
  }

  private ClusterMap() {}

  /**
   * Clusters beats and maps them.
   *
   * @param settings give the leads, the species and any options of {@code moraes}
   * @return the clusters, largest first
   * @throws BeatJException if there are fewer than three beats
   */
  public static List<Cloud> of(
      Recording recording, Beats positions, Settings settings, Progress progress) {
    if (positions.size() < 3) {
      throw new BeatJException("A map needs 3 beats, and there are " + positions.size() + ".");
    }
    Map<Stage, Curve> curves = new EnumMap<>(Stage.class);
    for (Stage feature : FEATURES) {
      curves.put(feature, new Curve());
    }
    Trace trace =
        (stage, seconds, value) -> {
          if (curves.containsKey(stage)) {
            curves.get(stage).add(seconds, value);
          }
        };
    Beats beats =
        new MoraesClassifier()
            .classify(
                new Analysis(settings).input(recording),
                positions,
                settings.context().withProgress(progress.part(0, 0.5)),
                trace);
    List<List<Integer>> clusters = clusters(beats);
    int quota = quota(clusters);
    List<Integer> shown = new ArrayList<>();
    clusters.forEach(members -> shown.addAll(thinned(members, quota)));
    List<double[]> plane = new ArrayList<>();
    Collections.addAll(
        plane, Sammon.map(standardized(curves.values(), shown), progress.part(0.5, 1)));
    List<Cloud> clouds = new ArrayList<>();
    int at = 0;
    for (List<Integer> members : clusters) {
      int count = Math.min(quota, members.size());
      List<Beat> own = members.stream().map(beats::get).collect(Collectors.toList());
      clouds.add(new Cloud(own, plane.subList(at, at + count)));
      at += count;
    }
    return clouds;
  }

  /** Returns the indices of each cluster's beats, largest first, for as many as can be shown. */
  private static List<List<Integer>> clusters(Beats beats) {
    return IntStream.range(0, beats.size())
        .boxed()
        .collect(
            Collectors.groupingBy(i -> beats.get(i).cluster(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparing(members -> -members.size()))
        .limit(MOST_POINTS / 4)
        .collect(Collectors.toList());
  }

  /** Returns the most points that each cluster may have. */
  private static int quota(List<List<Integer>> clusters) {
    int left = MOST_POINTS;
    for (int i = clusters.size() - 1; i >= 0; i--) {
      if (clusters.get(i).size() > left / (i + 1)) {
        return left / (i + 1);
      }
      left -= clusters.get(i).size();
    }
    return MOST_POINTS;
  }

  private static List<Integer> thinned(List<Integer> members, int quota) {
    int count = Math.min(quota, members.size());
    return IntStream.range(0, count)
        .mapToObj(i -> members.get((int) ((long) i * members.size() / count)))
        .collect(Collectors.toList());
  }

  /** Returns a row for each of some beats, with each feature in its standard deviations. */
  private static double[][] standardized(Collection<Curve> features, List<Integer> shown) {
    double[][] rows = new double[shown.size()][features.size()];
    int column = 0;
    for (Curve feature : features) {
      double[] all = feature.values();
      double[] values = shown.stream().mapToDouble(i -> all[i]).toArray();
      double mean = StatUtils.mean(values);
      double deviation = Math.sqrt(StatUtils.variance(values, mean));
      for (int row = 0; row < rows.length; row++) {
        rows[row][column] = deviation > 0 ? (values[row] - mean) / deviation : 0;
      }
      column++;
    }
    return rows;
  }
}
