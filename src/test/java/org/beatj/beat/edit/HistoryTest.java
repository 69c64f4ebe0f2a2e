package org.beatj.beat.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beatj.beat.BeatClass.N;
import static org.beatj.beat.BeatClass.S;
import static org.beatj.beat.BeatClass.V;
import static org.beatj.beat.TestBeats.text;
import static org.beatj.beat.Unreadable.Cause.GAP;
import static org.beatj.beat.Unreadable.Cause.MARKED;
import static org.beatj.beat.Unreadable.Cause.NOISE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.TestBeats;
import org.beatj.beat.Unreadable;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private final History start =
      History.of(
          TestBeats.of(
              "N@100 V@200 N@300 V@400 N@900",
              new Unreadable(500, 600, NOISE),
              new Unreadable(700, 800, GAP)));

  @Test
  void relabellingFlagsOnlyTheChosenBeats() {
    History history = start.relabel(beat -> beat.label() == V, S);
    assertThat(text(history.beats())).isEqualTo("N@100 S@200 N@300 S@400 N@900");
    assertThat(history.beats())
        .extracting(Beat::edited)
        .containsExactly(false, true, false, true, false);
    assertThat(history.beats().get(1).confidence()).isOne();
    Edit edit = history.edits().get(0);
    assertThat(edit.description()).isEqualTo("label 2 beats S");
    assertThat(text(edit.removed())).isEqualTo("V@200 V@400");
  }

  @Test
  void whatChangesNothingIsNoEdit() {
    History confirmed = start.relabel(beat -> beat.sample() == 100, N);
    assertThat(confirmed.edits()).hasSize(1);
    assertThat(confirmed.relabel(beat -> beat.sample() == 100, N)).isSameAs(confirmed);
    assertThat(
            List.of(
                start.delete(beat -> false),
                start.move(0, 100),
                start.markReadable(0, 500),
                start.markUnreadable(510, 520),
                start.undo(),
                start.redo()))
        .containsOnly(start);
  }

  @Test
  void addsMovesAndDeletes() {
    History history = start.add(250, S).move(0, 350).move(4, 10).delete(b -> b.sample() == 300);
    assertThat(text(history.beats())).isEqualTo("V@10 V@200 S@250 N@350 N@900");
    assertThat(history.edits())
        .extracting(Edit::description)
        .containsExactly(
            "add a beat at 2.500 s",
            "move the beat at 1.000 s to 3.500 s",
            "move the beat at 4.000 s to 0.100 s",
            "delete the beat at 3.000 s");
  }

  @Test
  void refusesAPlaceThatCannotHoldABeat() {
    assertThatThrownBy(() -> start.add(200, N)).hasMessage("There is a beat at 2.000 s already.");
    assertThatThrownBy(() -> start.move(0, 550)).hasMessageContaining("Mark it readable first");
    assertThatThrownBy(() -> start.add(1000, N)).hasMessageContaining("outside the recording");
    assertThatThrownBy(() -> start.markUnreadable(300, 300)).hasMessageContaining("No stretch");
  }

  @Test
  void anUnreadableStretchDropsItsBeatsAndKeepsOtherCauses() {
    Beats beats = start.markUnreadable(300, 750).beats();
    assertThat(text(beats)).isEqualTo("N@100 V@200 N@900");
    assertThat(beats.unreadable())
        .containsExactly(
            new Unreadable(300, 500, MARKED),
            new Unreadable(500, 600, NOISE),
            new Unreadable(600, 700, MARKED),
            new Unreadable(700, 800, GAP));
  }

  @Test
  void aReadableStretchGetsItsBeatsBackButAGapStays() {
    History history = start.markUnreadable(150, 450).markReadable(250, 1000);
    assertThat(text(history.beats())).isEqualTo("N@100 N@300 V@400 N@900");
    assertThat(history.beats().unreadable())
        .containsExactly(new Unreadable(150, 250, MARKED), new Unreadable(700, 800, GAP));
    Beats later = history.delete(beat -> beat.sample() == 300).markReadable(0, 1000).beats();
    assertThat(text(later)).isEqualTo("N@100 V@200 V@400 N@900");
  }

  @Test
  void aNewEditEndsRedo() {
    History undone = start.add(50, N).undo();
    assertThat(undone.undone()).hasSize(1);
    assertThat(undone.add(60, N).undone()).isEmpty();
  }

  @Test
  void undoAfterClassifyingKeepsTheNewClusters() {
    History edited =
        History.of(TestBeats.clusteredByLabel(start.beats()))
            .relabel(beat -> beat.sample() == 200, S)
            .delete(beat -> beat.sample() == 300);
    Beats classified =
        edited
            .beats()
            .withBeats(edited.beats().asList().stream().map(b -> b.withCluster(7)).toList());
    Beats undone = edited.reclassified(classified).undo().undo().beats();
    assertThat(text(undone)).isEqualTo(text(start.beats()));
    assertThat(undone).extracting(Beat::cluster).containsExactly(7, 7, Beat.NO_CLUSTER, 7, 7);
  }

  @Property(tries = 200, seed = "6")
  void undoAndRedoRetraceAnyEdits(@ForAll long seed) {
    Random random = new Random(seed);
    List<Beats> states = new ArrayList<>(List.of(start.beats()));
    History history = start;
    while (states.size() < 25) {
      History next = randomEdit(history, random);
      if (next != history) {
        states.add(next.beats());
        history = next;
      }
    }
    for (int i = states.size() - 2; i >= 0; i--) {
      history = history.undo();
      assertThat(history.beats()).isEqualTo(states.get(i));
    }
    for (int i = 1; i < states.size(); i++) {
      history = history.redo();
      assertThat(history.beats()).isEqualTo(states.get(i));
    }
  }

  private static History randomEdit(History history, Random random) {
    int from = random.nextInt(1000);
    int to = from + 1 + random.nextInt(300);
    BeatClass label = BeatClass.values()[random.nextInt(5)];
    int size = history.beats().size();
    try {
      return switch (random.nextInt(7)) {
        case 0 -> history.relabel(beat -> beat.sample() > from && beat.sample() < to, label);
        case 1 -> history.delete(beat -> beat.sample() > from && beat.sample() < to);
        case 2 -> size == 0 ? history : history.move(random.nextInt(size), from);
        case 3 -> history.markUnreadable(from, to);
        case 4 -> history.markReadable(from, to);
        default -> history.add(from, label);
      };
    } catch (BeatJException refused) {
      return history;
    }
  }
}
