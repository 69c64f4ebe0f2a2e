package org.beatj.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;

/** The beats of one cluster and label, or of one label where there are no clusters. */
public final class Template {
  private static final int MAX_AVERAGED = 100;
  private static final double SECONDS_BEFORE = 0.3;
  private static final double SECONDS_AFTER = 0.5;

  private final List<Beat> members;
  private final int before;
  private final int length;

  private Template(List<Beat> members, double samplesPerSecond) {
    this.members = members;
    before = (int) Math.ceil(SECONDS_BEFORE * samplesPerSecond);
    length = before + (int) Math.ceil(SECONDS_AFTER * samplesPerSecond) + 1;
  }

  /** Returns the largest templates, largest first. The largest of each label is among them. */
  public static List<Template> largest(Beats beats, Species species, int limit) {
    Map<Long, List<Beat>> groups = new TreeMap<>();
    for (Beat beat : beats) {
      long key = (long) beat.label().ordinal() << Integer.SIZE | beat.cluster();
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(beat);
    }
    List<Template> templates = new ArrayList<>();
    Set<BeatClass> unseen = EnumSet.noneOf(BeatClass.class);
    for (List<Beat> members : groups.values()) {
      templates.add(new Template(members, beats.rate() * species.rhythmScale()));
      unseen.add(members.get(0).label());
    }
    templates.sort(Comparator.comparingInt(Template::size).reversed());
    List<Template> kept = new ArrayList<>();
    for (Template template : templates) {
      if (unseen.remove(template.label()) || kept.size() + unseen.size() < limit) {
        kept.add(template);
      }
    }
    return kept;
  }

  /** Returns the label of its beats. */
  public BeatClass label() {
    return members.get(0).label();
  }

  /** Returns the number of its beats. */
  public int size() {
    return members.size();
  }

  /** Returns its label and cluster, such as {@code V, cluster 3}. */
  public String name() {
    int cluster = members.get(0).cluster();
    return label() + (cluster == Beat.NO_CLUSTER ? "" : ", cluster " + cluster);
  }

  /** Returns the index of the main peak in each shape. */
  public int peak() {
    return before;
  }

  /** Returns the shapes of some beats, spread evenly over all, each less its median. */
  public List<float[]> examples(Recording recording, int lead, int limit) {
    int count = Math.min(limit, members.size());
    List<float[]> shapes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Beat beat = members.get((int) ((i + 0.5) * members.size() / count));
      float[] shape = recording.read(lead, beat.sample() - before, length);
      float baseline = median(shape);
      for (int j = 0; j < length; j++) {
        shape[j] -= baseline;
      }
      shapes.add(shape);
    }
    return shapes;
  }

  /** Returns the mean shape of up to 100 beats, which is NaN where all of them miss a sample. */
  public float[] average(Recording recording, int lead) {
    float[] mean = new float[length];
    int[] counts = new int[length];
    for (float[] shape : examples(recording, lead, MAX_AVERAGED)) {
      for (int j = 0; j < length; j++) {
        if (Float.isFinite(shape[j])) {
          mean[j] += shape[j];
          counts[j]++;
        }
      }
    }
    for (int j = 0; j < length; j++) {
      mean[j] /= counts[j];
    }
    return mean;
  }

  private static float median(float[] samples) {
    float[] sorted = samples.clone();
    Arrays.sort(sorted);
    int present = sorted.length;
    while (present > 0 && Float.isNaN(sorted[present - 1])) {
      present--;
    }
    return sorted[present / 2];
  }
}
