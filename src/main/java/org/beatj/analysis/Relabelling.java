package org.beatj.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.RhythmEpisode.Kind;
import org.beatj.classify.Classifier;
import org.beatj.method.MethodContext;
import org.beatj.signal.Recording;

/**
 * Shows a classifier the bare positions of beats, and keeps from its answer what a user hasn't
 * decided. Atrial episodes are the classifier's to find, and ventricular ones stay.
 */
final class Relabelling {
  /** The seconds of beats around a ventricular episode that those it covers are compared with. */
  private static final double AROUND = 30;

  private final Classifier classifier;
  private final Recording input;

  Relabelling(Classifier classifier, Recording input) {
    this.classifier = classifier;
    this.input = input;
  }

  Beats label(Beats beats, MethodContext context) {
    List<RhythmEpisode> episodes = ofKind(beats, Kind.VENTRICULAR_FIBRILLATION);
    Beats positions = positions(beats).withEpisodes(episodes);
    Beats labelled = classifier.classify(input, positions, context);
    if (!episodes.isEmpty()) {
      labelCovered(episodes, beats, context.withProgress(Progress.NONE).withWarnings(text -> {}));
    }
    episodes.addAll(ofKind(labelled, Kind.ATRIAL_FIBRILLATION));
    return positions
        .withBeats(keepEdits(beats, labelled))
        .withEpisodes(episodes)
        .withEpisodesApplied(episodes)
        .withSought(Kind.ATRIAL_FIBRILLATION, labelled.isSought(Kind.ATRIAL_FIBRILLATION))
        .withSought(Kind.VENTRICULAR_FIBRILLATION, beats.isSought(Kind.VENTRICULAR_FIBRILLATION))
        .withSpans(beats.spans());
  }

  private Beats positions(Beats beats) {
    List<Beat> bare = new ArrayList<>(beats.size());
    for (Beat beat : beats) {
      bare.add(new Beat(beat.sample(), BeatClass.Q));
    }
    return new Beats(input.rate(), input.length(), bare, beats.unreadable());
  }

  private static List<RhythmEpisode> ofKind(Beats beats, Kind kind) {
    List<RhythmEpisode> episodes = new ArrayList<>(beats.episodes());
    episodes.removeIf(episode -> episode.kind() != kind);
    return episodes;
  }

  /**
   * Labels the beats that ventricular episodes cover, for a user who removes one. That is a run of
   * its own, so that they don't sway the other labels or the clusters.
   */
  private void labelCovered(List<RhythmEpisode> episodes, Beats beats, MethodContext context) {
    long reach = Math.round(AROUND * input.rate());
    Beats all = beats.withEpisodesApplied(Collections.emptyList());
    List<Beat> near = new ArrayList<>(all.asList());
    near.removeIf(
        beat ->
            !beats.hasEpisode(
                Kind.VENTRICULAR_FIBRILLATION, beat.sample() - reach, beat.sample() + reach));
    Beats before = all.withBeats(near);
    Beats labelled = classifier.classify(input, positions(before), context);
    List<Beat> kept = keepEdits(before, labelled.withEpisodesApplied(Collections.emptyList()));
    kept.replaceAll(beat -> beat.withCluster(Beat.NO_CLUSTER));
    episodes.replaceAll(
        episode ->
            episode.covering(
                kept.subList(before.indexFrom(episode.start()), before.indexFrom(episode.end())),
                episode.coveredNoise()));
  }

  private List<Beat> keepEdits(Beats before, Beats labelled) {
    if (labelled.size() != before.size()) {
      throw moved();
    }
    Beat[] kept = new Beat[before.size()];
    for (int i = 0; i < kept.length; i++) {
      Beat beat = keepEdit(before.get(i), labelled.get(i)).withOffset(before.get(i).offset());
      kept[i] = before.get(i).waves().map(beat::withWaves).orElse(beat);
    }
    return Arrays.asList(kept);
  }

  private Beat keepEdit(Beat old, Beat beat) {
    if (beat.sample() != old.sample()) {
      throw moved();
    }
    if (isLabelledByUser(old)) {
      return beat.withLabel(old.label()).withConfidence(old.confidence()).withEdited(true);
    }
    if (old.inferred()) {
      return beat.withLabel(old.label()).withConfidence(old.confidence()).withInferred(true);
    }
    return beat.edited() == old.edited() ? beat : beat.withEdited(old.edited());
  }

  private BeatJException moved() {
    return new BeatJException(
        "The classifier " + classifier.key() + " didn't keep the beats' positions.");
  }

  /** A beat that was only moved, and that nobody has labelled yet, still takes a label. */
  private static boolean isLabelledByUser(Beat beat) {
    return beat.edited() && (beat.label() != BeatClass.Q || !Float.isNaN(beat.confidence()));
  }
}
