package org.beatj.imagej.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.beatj.beat.BeatClass.N;
import static org.beatj.beat.BeatClass.Q;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.edit.History;
import org.beatj.imagej.EcgDocument;
import org.beatj.review.Comparison;
import org.beatj.review.Group;
import org.beatj.span.SpanEdits;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the review of a document without any window. */
class CorrectionTest {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(1);

  private final Beats truth = ECG.beats();
  private final EcgDocument document = EcgDocument.withChart("ecg", ECG.recording(), null);
  private final Review review = Review.of(document);
  private final List<NamedSpan> spans = List.of(new NamedSpan(100, 900, "rest"));
  @TempDir Path folder;

  @BeforeEach
  void analyse() {
    document.replace(ECG.recording(), History.of(truth), Settings.defaults());
  }

  @Test
  void refusesWhatNamesNoBeat() {
    assertThatThrownBy(Correction.delete(review, 3, 2)::apply).hasMessageContaining("comes before");
    assertThatThrownBy(Correction.relabel(review, 0, 1, N)::apply)
        .hasMessageContaining("no beat 0");
    assertThatThrownBy(Correction.reject(review, new Group(7))::apply)
        .hasMessage("No beat is in cluster 7.");
    assertThat(Correction.undo(review).apply()).isFalse();
    assertThat(document.hasUnsavedEdits()).isFalse();
  }

  @Test
  void aComplexGetsASecondBeatOnlyAtAnExactPlace() {
    long beside = truth.get(4).sample() + 9;
    assertThatThrownBy(Correction.add(review, beside, false, N)::apply)
        .hasMessageContaining("has a beat already");
    Correction.move(review, 5, beside, true).apply();
    Correction.move(review, 5, beside, false).apply();
    assertThat(document.requireBeats().get(4).sample())
        .isCloseTo(truth.get(4).sample(), within(1L));
    assertThat(Correction.add(review, beside, true, N).apply()).isTrue();
  }

  @Test
  void spansThatOutlastAnAnalysisAreUnsavedUntilSaved() {
    document.edit(SpanEdits.add(document.history(), spans));
    document.replace(ECG.recording(), document.withSpans(History.of(truth)), Settings.defaults());
    assertThat(document.requireBeats().spans()).isEqualTo(spans);
    assertThat(document.hasUnsavedEdits()).isTrue();

    review.save(folder.resolve("a"));
    document.replace(ECG.recording(), document.withSpans(History.of(truth)), Settings.defaults());
    assertThat(document.hasUnsavedEdits()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.beatj"})
  void filesWithoutSpansNeitherSaveNorDropThem(String name) {
    Path earlier = review.save(folder.resolve("earlier"));
    document.edit(SpanEdits.add(document.history(), spans));
    Path file = review.save(folder.resolve(name));
    assertThat(document.hasUnsavedEdits()).isTrue();

    review.load(file, true);
    assertThat(document.requireBeats().spans()).isEqualTo(spans);
    assertThat(document.hasUnsavedEdits()).isTrue();

    review.load(earlier, true);
    assertThat(document.requireBeats().spans()).isEmpty();
    assertThat(document.hasUnsavedEdits()).isFalse();
  }

  @Test
  void knowsWhatIsSavedAndWhere() {
    Correction.delete(review, 1, 1).apply();
    Path file = review.save(folder.resolve("a"));
    assertThat(review.file()).contains(folder.resolve("a.beats.json"));
    Correction.undo(review).apply();
    assertThat(document.hasUnsavedEdits()).isTrue();
    Correction.redo(review).apply();
    assertThat(document.hasUnsavedEdits()).isFalse();
    analyse();
    assertThat(review.file()).as("after a new analysis").isEmpty();
    review.load(file, true);
    assertThat(document.requireBeats().size()).isEqualTo(truth.size() - 1);
    assertThat(document.hasUnsavedEdits()).isFalse();
  }

  @Test
  void disagreementsFollowTheEdits() {
    review.showReference(review.save(folder.resolve("a.csv")), true);
    assertThat(review.comparison().orElseThrow().disagreements()).isEmpty();
    Correction.relabel(review, 2, 2, Q).apply();
    Correction.delete(review, 4, 4).apply();
    Correction.add(review, truth.get(6).sample() + 100, true, N).apply();
    assertThat(review.comparison().orElseThrow().disagreements().values())
        .extracting(Comparison::describe)
        .containsExactly(
            "The reference labels this beat " + truth.get(1).label(),
            "The reference has a beat here, labelled " + truth.get(3).label(),
            "The reference has no beat here");
    review.hideReference();
    assertThat(review.comparison()).isEmpty();
  }

  @Test
  void aPagePrintsWithAGridInMillimetres() {
    PagePicture picture = new PagePicture(review, review.chart().painter().withRows(1), true);
    picture.save(1, 254, folder.resolve("a.tif"));
    picture.save(1, 254, folder.resolve("a.png"));
    ImagePlus tiff = IJ.openImage(folder.resolve("a.tif").toString());
    ImagePlus png = IJ.openImage(folder.resolve("a.png").toString());
    double millimetres = tiff.getWidth() * tiff.getCalibration().pixelWidth * 25.4;
    assertThat(millimetres).isCloseTo(review.chart().layout().width() / 4.0, within(0.2));
    assertThat(png.getStatistics().mean)
        .isEqualTo(tiff.getStatistics().mean)
        .isBetween(200.0, 254.0);
    assertThatThrownBy(() -> picture.save(1, 300, folder.resolve("a.jpg")))
        .hasMessageContaining(".png or .tif");
  }
}
