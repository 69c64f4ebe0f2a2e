package org.beatj.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.edit.History;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.imagej.chart.Chart;
import org.beatj.imagej.chart.ChartView;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.io.BeatColumn;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EcgDocumentTest {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(4).withDuration(70);

  private final EcgDocument document =
      EcgDocument.withChart("a.b.hea", ECG.recording(), Path.of("a.b.hea"));
  private final Chart chart = document.chart().orElseThrow();

  @BeforeEach
  void setBeats() {
    replace(ECG.beats());
  }

  @Test
  void belongsToItsImageAlone() {
    assertThat(EcgDocument.of(document.image())).containsSame(document);
    assertThat(EcgDocument.of(document.image().crop())).isEmpty();
    assertThat(document.name()).isEqualTo("a.b");
  }

  @Test
  void withoutBeatsItSaysHowToGetSome() {
    assertThatThrownBy(EcgDocument.withChart("new", ECG.recording(), null)::requireBeats)
        .hasMessageContaining("new has no beats yet. Run Analyze ECG...");
  }

  @Test
  void overlayAndTableFollowAnyRunOfEdits() {
    Random random = new Random(1);
    for (int step = 0; step < 40; step++) {
      document.edit(randomEdit(document.history(), random));
      assertInStep();
    }
    document.edit(document.history().delete(beat -> true));
    assertInStep();
    document.edit(document.history().undo());
    assertInStep();
  }

  @Test
  void editOfOneBeatKeepsTheOtherRoisAndTheTable() {
    Roi[] before = document.image().getOverlay().toArray();
    ResultsTable table = Analyzer.getResultsTable();
    List<BeatsChange> heard = new ArrayList<>();
    document.addListener(heard::add);

    document.edit(document.history().delete(ECG.beats().get(5)::equals));

    assertThat(document.image().getOverlay().get(4)).isSameAs(before[4]);
    assertThat(document.image().getOverlay().get(5)).isSameAs(before[6]);
    assertThat(Analyzer.getResultsTable()).isSameAs(table);
    assertThat(heard).singleElement().matches(BeatsChange::isEdit);
  }

  @Test
  void tableThatTheUserSortedOrClearedIsWrittenAnew() {
    Analyzer.getResultsTable().sort("rr_ms");
    assertThat(document.ownsResults()).isFalse();
    document.edit(document.history().relabel(ECG.beats().get(1)::equals, BeatClass.F));
    assertInStep();

    Analyzer.getResultsTable().reset();
    document.edit(document.history().undo());
    assertInStep();
  }

  @Test
  void roisMoveWithTheView() {
    chart.setView(ChartView.DEFAULT.withSecondsPerRow(3));
    assertInStep();
  }

  @Test
  void usersOwnRoiOutlastsANewAnalysis() {
    Roi own = new Roi(5, 5, 10, 10);
    document.image().getOverlay().add(own);
    replace(ECG.beats().withBeats(ECG.beats().asList().subList(0, 2)));

    assertThat(document.image().getOverlay().toArray()).hasSize(3).endsWith(own);
  }

  @Test
  void knowsWhetherEditsAreSaved() {
    assertThat(document.hasUnsavedEdits()).isFalse();
    document.edit(document.history().add(3, BeatClass.V));
    assertThat(document.hasUnsavedEdits()).isTrue();
    document.markSaved();
    assertThat(document.hasUnsavedEdits()).isFalse();
    document.edit(document.history().undo());
    assertThat(document.hasUnsavedEdits()).isTrue();
    replace(ECG.beats());
    assertThat(document.hasUnsavedEdits()).isFalse();
  }

  private void replace(Beats beats) {
    document.replace(document.recording(), History.of(beats), Settings.defaults());
  }

  private static History randomEdit(History history, Random random) {
    Beats beats = history.beats();
    int index = random.nextInt(beats.size());
    Beat beat = beats.get(index);
    long free = beat.sample() + 1;
    boolean isFree =
        beats.isReadable(free, free + 1) && beats.indexFrom(free) == beats.indexFrom(free + 1);
    return switch (random.nextInt(6)) {
      case 0 -> history.relabel(each -> each.sample() % 7 == 0, BeatClass.F);
      case 1 -> history.delete(beat::equals);
      case 2 -> isFree ? history.add(free, BeatClass.S) : history;
      case 3 -> isFree ? history.move(index, free) : history;
      case 4 -> history.markUnreadable(beat.sample() + 20, beat.sample() + 30);
      default -> history.undo();
    };
  }

  private void assertInStep() {
    Beats beats = document.requireBeats();
    Overlay overlay = document.image().getOverlay();
    ResultsTable table = Analyzer.getResultsTable();
    PageLayout layout = chart.layout();
    assertThat(overlay.size()).isEqualTo(beats.size()).isEqualTo(table.size());
    for (int i = 0; i < beats.size(); i++) {
      Beat beat = beats.get(i);
      Roi roi = overlay.get(i);
      assertThat(roi.getName()).startsWith(beat.label() + " ");
      assertThat(roi.getStrokeColor()).isEqualTo(BeatMarks.color(beat.label()));
      assertThat(roi.getPosition()).isEqualTo(layout.pageOf(beat.sample()));
      assertThat(roi.getFloatBounds().getCenterX())
          .isCloseTo(layout.x(beat.sample()), within(0.51));
      for (BeatColumn column : BeatColumn.of(beats.source())) {
        String cell = column.text(beats, i);
        assertThat(table.getStringValue(column.heading(), i))
            .isEqualTo(cell.isEmpty() ? "NaN" : cell);
      }
    }
  }

  @Test
  void tableAndOverlayCatchUpWithEditsOnTheEventThread() throws Exception {
    SyntheticEcg ecg = SyntheticEcg.seeded(5);
    EcgDocument edited = EcgDocument.withChart("keys", ecg.recording(), null);
    edited.replace(ecg.recording(), History.of(ecg.beats()), Settings.defaults());

    for (int i = 0; i < 20; i++) {
      Beat beat = ecg.beats().get(2 * i);
      EventQueue.invokeAndWait(() -> edited.edit(edited.history().delete(beat::equals)));
    }
    Desktop.await("Results", edited::ownsResults);

    assertThat(ResultsTable.getResultsTable().size())
        .isEqualTo(ecg.beats().size() - 20)
        .isEqualTo(edited.image().getOverlay().size());
    assertThat(ResultsTable.getResultsTable().getValue("rr_ms", 5))
        .isCloseTo(edited.requireBeats().rrMs(5), within(0.01));
  }
}
