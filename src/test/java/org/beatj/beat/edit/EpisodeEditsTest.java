package org.beatj.beat.edit;

import static org.beatj.beat.RhythmEpisode.Kind.ATRIAL_FIBRILLATION;
import static org.beatj.beat.RhythmEpisode.Kind.VENTRICULAR_FIBRILLATION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Unreadable;
import org.beatj.io.saved.SavedBeats;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EpisodeEditsTest {
  /** A beat at 50, 150 and so on, and noise where the eighth would be. */
  private static final Beats FOUND = beats("NSSVSNS-NN");

  private static Beats beats(String labels) {
    List<Beat> beats = new ArrayList<>();
    for (int i = 0; i < labels.length(); i++) {
      if (labels.charAt(i) != '-') {
        BeatClass label = BeatClass.valueOf(labels.substring(i, i + 1));
        beats.add(new Beat(100 * i + 50, label).withConfidence(0.8));
      }
    }
    return new Beats(100, 1000, beats, List.of(new Unreadable(700, 800, Unreadable.Cause.NOISE)));
  }

  private static String labels(History history) {
    return history.beats().asList().stream()
        .map(beat -> beat.label().name())
        .collect(Collectors.joining());
  }

  @Test
  void conductedBeatsAreNormalWhileAnAtrialEpisodeLasts() {
    History added = EpisodeEdits.add(History.of(FOUND), 100, 600, ATRIAL_FIBRILLATION);
    assertEquals("NNNVNNSNN", labels(added));
    History trimmed = EpisodeEdits.trim(added, 300, 200, 700);
    assertEquals("NSNVNNNNN", labels(trimmed));
    assertEquals(FOUND, EpisodeEdits.remove(trimmed, 300).beats());
  }

  @Test
  void usersOwnLabelsStay() {
    History own = History.of(FOUND).relabel(beat -> beat.sample() == 150, BeatClass.S);
    History added = EpisodeEdits.add(own, 0, 600, ATRIAL_FIBRILLATION);
    assertEquals("NSNVNNSNN", labels(added));
    History confirmed = added.relabel(beat -> beat.sample() == 250, BeatClass.N);
    assertEquals("NSNVSNSNN", labels(EpisodeEdits.remove(confirmed, 0)));
  }

  @Test
  void ventricularEpisodeHidesBeatsAndNoiseUntilItIsRemoved() {
    History added = EpisodeEdits.add(History.of(FOUND), 300, 780, VENTRICULAR_FIBRILLATION);
    assertEquals("NSSNN", labels(added));
    assertEquals(
        List.of(new Unreadable(780, 800, Unreadable.Cause.NOISE)), added.beats().unreadable());
    History readable = added.markReadable(780, 800);
    assertEquals("NSSNN", labels(readable));
    assertTrue(Double.isNaN(readable.beats().rrMs(3)));
    assertThrows(BeatJException.class, () -> added.add(400, BeatClass.N));
    assertEquals(FOUND, EpisodeEdits.remove(added, 300).beats());
  }

  @Test
  void episodeJoinsItsKindAndCutsTheOther() {
    History history = EpisodeEdits.add(History.of(FOUND), 0, 300, ATRIAL_FIBRILLATION);
    history = EpisodeEdits.add(history, 300, 5000, ATRIAL_FIBRILLATION);
    history = EpisodeEdits.add(history, 400, 500, VENTRICULAR_FIBRILLATION);
    assertEquals(
        "[ATRIAL_FIBRILLATION[0, 400), VENTRICULAR_FIBRILLATION[400, 500),"
            + " ATRIAL_FIBRILLATION[500, 1000)]",
        history.beats().episodes().toString());
    assertEquals("NNNVSNNNN", labels(EpisodeEdits.remove(history, 450)));
  }

  @Test
  void editsOutlastANewClassificationAndCanStillBeUndone() {
    Beats found =
        FOUND.withEpisodesApplied(List.of(new RhythmEpisode(0, 300, ATRIAL_FIBRILLATION)));
    History edited = EpisodeEdits.remove(History.of(found), 100);
    edited = EpisodeEdits.add(edited, 400, 500, ATRIAL_FIBRILLATION);
    History again =
        edited.reclassified(
            FOUND.withEpisodesApplied(
                List.of(
                    new RhythmEpisode(0, 300, ATRIAL_FIBRILLATION),
                    new RhythmEpisode(450, 700, ATRIAL_FIBRILLATION))));
    assertEquals("[ATRIAL_FIBRILLATION[400, 700)]", again.beats().episodes().toString());
    assertEquals("NSSVNNNNN", labels(again));
    assertEquals("NNNVSNNNN", labels(again.undo().undo()));
  }

  @Test
  void whatEpisodesCoverIsSaved(@TempDir Path folder) {
    History history = History.of(FOUND.withSought(ATRIAL_FIBRILLATION, true));
    history = EpisodeEdits.add(history, 0, 300, ATRIAL_FIBRILLATION);
    history = EpisodeEdits.add(history, 400, 900, VENTRICULAR_FIBRILLATION);
    Path file = folder.resolve("a.beats.json");
    SavedBeats.of(Recording.of(100, new float[1000]), history, Map.of()).write(file);
    History read = SavedBeats.read(file).history();
    assertEquals(history.beats(), read.beats());
    assertEquals("NSSVSNSNN", labels(EpisodeEdits.remove(EpisodeEdits.remove(read, 0), 400)));
    assertEquals("NSSVSNSNN", labels(read.undo().undo()));
  }

  @Test
  void refusesWhatIsNotThere() {
    History history = History.of(FOUND);
    assertEquals(
        "There is no episode at 1.000 s.",
        assertThrows(BeatJException.class, () -> EpisodeEdits.remove(history, 100)).getMessage());
    assertThrows(
        BeatJException.class, () -> EpisodeEdits.add(history, 500, 500, ATRIAL_FIBRILLATION));
  }

  @Test
  void anyEditsAreUndoneAndRedoneExactly() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<Beats> states = new ArrayList<>(List.of(FOUND));
      History history = History.of(FOUND);
      while (states.size() < 8) {
        History next = randomEdit(history, random);
        if (next != history) {
          history = next;
          states.add(history.beats());
        }
      }
      for (int i = states.size() - 2; i >= 0; i--) {
        history = history.undo();
        assertEquals(states.get(i), history.beats());
      }
      for (Beats state : states.subList(1, states.size())) {
        history = history.redo();
        assertEquals(state, history.beats());
      }
    }
  }

  private static History randomEdit(History history, Random random) {
    int start = random.nextInt(900);
    int end = start + 1 + random.nextInt(300);
    boolean inside = history.beats().episodeAt(start).isPresent();
    return switch (random.nextInt(7)) {
      case 0 -> EpisodeEdits.add(history, start, end, ATRIAL_FIBRILLATION);
      case 1 -> EpisodeEdits.add(history, start, end, VENTRICULAR_FIBRILLATION);
      case 2 -> inside ? EpisodeEdits.remove(history, start) : history;
      case 3 -> inside ? EpisodeEdits.trim(history, start, start / 2, end) : history;
      case 4 -> history.markUnreadable(start, end);
      case 5 -> history.markReadable(start, end);
      default -> history.relabel(beat -> beat.sample() / 100 == start / 100, BeatClass.S);
    };
  }
}
