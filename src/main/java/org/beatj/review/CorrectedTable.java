package org.beatj.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Species;
import org.beatj.beat.Stretch;
import org.beatj.beat.Unreadable;
import org.beatj.io.BeatsCsv;
import org.beatj.io.identity.OtherRecordingException;

/** A beat table that a user has corrected, held against what else is known of its recording. */
final class CorrectedTable {
  /** Seconds by which two detectors may differ on a human's beat. */
  private static final double TOLERANCE = 0.05;

  /** Nearly all of a recording's own beats are found again, and about an eighth of any others. */
  private static final double LEAST_SHARE = 0.6;

  private final Beats table;
  private final Beats base;

  /**
   * Reads a table.
   *
   * @param base the beats of an analysis, or saved ones
   * @param traced whether it is known to be of the recording, so that a misfit is a slip in it
   */
  CorrectedTable(Path file, Beats base, boolean traced) {
    this.base = base;
    try {
      table = BeatsCsv.read(file, base.rate(), base.length());
    } catch (OtherRecordingException e) {
      throw traced ? new BeatJException(e.getMessage(), e) : e;
    }
  }

  /** Returns whether the beats that the user left alone lie on those of the base. */
  boolean fits(Species species) {
    long reach = Math.max(2, Math.round(TOLERANCE * species.waveScale() * base.rate()));
    int tried = 0;
    int found = 0;
    for (Beat beat : table) {
      if (!beat.edited() && base.isReadable(beat.sample(), beat.sample() + 1)) {
        tried++;
        found +=
            base.indexFrom(beat.sample() - reach) < base.indexFrom(beat.sample() + reach + 1)
                ? 1
                : 0;
      }
    }
    return found >= LEAST_SHARE * tried;
  }

  /**
   * Returns the table's beats with what a table lacks: causes of unreadable stretches, episodes and
   * spans. Where the two disagree on whether there are beats, the table is right.
   */
  Beats completed() {
    List<Unreadable> unreadable = new ArrayList<>(base.unreadable());
    unreadable.removeIf(each -> each.cause() != Unreadable.Cause.GAP && hasBeats(each));
    List<RhythmEpisode> episodes = new ArrayList<>(base.episodes());
    episodes.removeIf(each -> isVentricular(each) && hasBeats(each));
    Beats known = base.withUnreadable(unreadable).withEpisodes(episodes).withBeats(table.asList());
    for (Unreadable marked : table.unreadable()) {
      if (!Double.isNaN(known.rrMs(known.indexFrom(marked.end())))) {
        unreadable.add(marked);
      }
    }
    return known.withUnreadable(unreadable);
  }

  private static boolean isVentricular(RhythmEpisode episode) {
    return episode.kind() == RhythmEpisode.Kind.VENTRICULAR_FIBRILLATION;
  }

  private boolean hasBeats(Stretch stretch) {
    return table.indexFrom(stretch.start()) < table.indexFrom(stretch.end());
  }
}
