package org.beatj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import ij.process.FloatProcessor;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.Progress;
import org.beatj.SharedData;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.evaluate.Score;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.MenuCommand;
import org.beatj.imagej.input.ImageSignal;
import org.beatj.io.wfdb.Annotations;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.module.Module;

/** The commands as a script runs them. */
class CommandServiceTest {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(2);

  private static Context context;

  @BeforeAll
  static void createContext() {
    context = new Context(CommandService.class);
  }

  @AfterAll
  static void disposeContext() {
    context.dispose();
  }

  @Test
  void eachCommandHasOneMenuItemAndRemembersNothing() throws IOException {
    Matcher items =
        Pattern.compile("\"(.+)\", org.beatj.imagej.bridge.Bridge\\(\"(.+)\"\\)")
            .matcher(Files.readString(Path.of("plugins.config")));
    List<CommandInfo> commands =
        context.service(CommandService.class).getCommands().stream()
            .filter(info -> info.getClassName().startsWith("org.beatj."))
            .toList();

    assertThat(commands.stream().map(info -> info.getTitle() + " " + info.getClassName()))
        .contains("Analyze ECG... " + AnalyzeEcg.class.getName())
        .containsExactlyInAnyOrderElementsOf(
            items.results().map(item -> item.group(1) + " " + item.group(2)).toList());
    for (CommandInfo info : commands) {
      assertThat(info.is("no-legacy") && info.isValid()).as(info.getTitle()).isTrue();
      assertThat(info.getPluginClass()).isAssignableTo(MenuCommand.class);
      assertThat(info.inputs()).as(info.getTitle()).noneMatch(input -> input.isPersisted());
    }
  }

  @Test
  void record119HasAsManyRowsAsRois() {
    Object image =
        run(OpenEcg.class, "file", SharedData.get("mitdb/119.dat").toFile()).getOutput("image");
    Module done = run(AnalyzeEcg.class, "image", image, "detector", "chen", "classifier", "chen");

    assertThat(((ImagePlus) image).getTitle()).isEqualTo("119.hea");
    assertThat(((ResultsTable) done.getOutput("results")).size())
        .isBetween(1985, 1989)
        .isEqualTo(((Overlay) done.getOutput("overlay")).size());
  }

  @Test
  void commandGivesTheLibrarysBeatsAndLeavesNoOptionBehind() {
    Recording recording = ECG.recording();
    Settings chen = Settings.defaults().with("detector", "chen").with("chen_gamma", "1");

    assertThat(
            beats(
                run(
                    AnalyzeEcg.class,
                    "signal",
                    recording,
                    "detector",
                    "chen",
                    "parameters",
                    "chen_gamma=1")))
        .isEqualTo(new Analysis(chen).analyze(recording).beats());
    assertThat(beats(run(AnalyzeEcg.class, "signal", recording.samples(), "rate", 360)).size())
        .isEqualTo(ECG.beats().size());
  }

  @Test
  void classifyKeepsPositionsEditsAndTheSettingsOfTheDetection() {
    Recording mouse = ECG.withSpecies(Species.MOUSE).withRate(2000).withDuration(10).recording();
    Module detected =
        run(
            DetectBeats.class,
            "signal",
            mouse,
            "species",
            "mouse",
            "detector",
            "chen",
            "parameters",
            "chen_alpha=0.1");
    assertThat(beats(detected)).isNotEmpty().allMatch(beat -> beat.label() == BeatClass.Q);
    EcgDocument document = document(detected);
    document.edit(document.history().relabel(beats(detected).get(2)::equals, BeatClass.F));

    Beats labelled = beats(run(ClassifyBeats.class, "image", document.image()));

    assertThat(labelled.asList().stream().map(Beat::sample))
        .containsExactlyElementsOf(beats(detected).asList().stream().map(Beat::sample).toList());
    assertThat(labelled.get(2).label()).isEqualTo(BeatClass.F);
    assertThat(labelled.count(BeatClass.N)).isGreaterThan(labelled.size() / 2);
    assertThat(document.settings().toText())
        .containsEntry("species", "mouse")
        .containsEntry("chen_alpha", "0.1");
    assertThat(document.hasUnsavedEdits()).isTrue();
  }

  @Test
  void imageOfSamplesGetsTheRoisAndIsReadAnewEachTime() {
    float[] samples = ECG.recording().read(0, 0, 21_600);
    ImagePlus image = new ImagePlus("strip", new FloatProcessor(samples.length, 1, samples));
    Beats found = beats(run(AnalyzeEcg.class, "image", image, "rate", 360));
    assertThat(image.getOverlay().size()).isEqualTo(ECG.beats().size());
    assertThat(image.getOverlay().get(7).getBounds().x).isEqualTo(found.get(7).sample());

    image.setRoi(0, 0, 10_000, 1);
    image.setProcessor(image.crop().getProcessor());
    assertThatThrownBy(() -> run(ClassifyBeats.class, "image", image))
        .hasMessageContaining("21600 samples, not 10000");
    run(AnalyzeEcg.class, "image", image);
    assertThat(image.getOverlay().size()).isEqualTo(ECG.beats().indexFrom(10_000));
  }

  @Test
  void opensAsAnImageAndFindsTheReferenceBesideTheFile(@TempDir Path folder) {
    Path file = folder.resolve("ecg.tif");
    IJ.saveAsTiff(ImageSignal.toImage("ecg", ECG.recording(), Progress.NONE), file.toString());
    Annotations.of(ECG.beats()).write(folder.resolve("ecg.qrs"));

    ImagePlus image =
        (ImagePlus) run(OpenEcg.class, "file", file.toFile(), "asImage", true).getOutput("image");
    assertThat(image.getDimensions()).startsWith(21_600, 2);
    assertThat(image.getCalibration().pixelWidth).isEqualTo(1.0 / 360);
    assertThatThrownBy(() -> run(EvaluateBeats.class, "image", image))
        .hasMessageContaining("has no beats yet");

    run(AnalyzeEcg.class, "image", image);
    assertThatThrownBy(() -> run(EvaluateBeats.class, "image", image))
        .hasMessageContaining("No ecg.atr");
    Module scored = run(EvaluateBeats.class, "image", image, "reference", "qrs", "from", 0);
    assertThat(((Score) scored.getOutput("score")).qrs().truePositives())
        .isEqualTo(ECG.beats().size());
  }

  @Test
  void demoIsScoredAgainstItsTruthEvenFromAFigure() {
    ImagePlus image = (ImagePlus) run(DemoEcg.class).getOutput("image");
    run(AnalyzeEcg.class, "image", image);
    Plot figure = new Plot("Tachogram", "s", "ms");
    figure.add("line", new double[] {1, 2});
    Host.showPlot(figure, image);

    ResultsTable scores =
        (ResultsTable)
            run(EvaluateBeats.class, "image", figure.getImagePlus()).getOutput("results");
    assertThat(scores.getValue("qrs_se", 0)).isEqualTo(100);
    assertThat(scores.getValue("veb_se", 0)).isEqualTo(100);
  }

  @Test
  void escapeStopsAnAnalysisAndLeavesTheBeatsAsTheyWere() {
    boolean[] pressing = {false};
    Recording ecg = ECG.recording();
    Recording watched =
        new Recording(
            ecg.rate(),
            ecg.length(),
            ecg.leads(),
            (start, count, block) -> {
              if (pressing[0]) {
                IJ.setKeyDown(KeyEvent.VK_ESCAPE);
              }
              ecg.read(start, count, block);
            });
    EcgDocument document = document(run(DetectBeats.class, "signal", watched));
    Beats before = document.requireBeats();

    pressing[0] = true;
    assertThatThrownBy(() -> run(AnalyzeEcg.class, "image", document.image()))
        .isInstanceOf(CancellationException.class);
    assertThat(document.requireBeats()).isSameAs(before);
    IJ.resetEscape();
  }

  private static Module run(Class<? extends Command> command, Object... inputs) {
    try {
      return context.service(CommandService.class).run(command, true, inputs).get();
    } catch (ExecutionException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw (RuntimeException) cause;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Beats beats(Module done) {
    return (Beats) done.getOutput("beats");
  }

  private static EcgDocument document(Module done) {
    return EcgDocument.of((ImagePlus) done.getOutput("image")).orElseThrow();
  }

  @Test
  void numberThatAScriptLeavesOutStaysEmptyAndIsNotItsMinimum() {
    EcgDocument document = document(run(AnalyzeEcg.class, "signal", ECG.recording()));
    ImagePlus image = document.image();

    run(RelabelBeat.class, "image", image, "beat", 5, "label", "Q");
    run(SetChartView.class, "image", image, "time", 59);
    run(SetChartView.class, "image", image, "filtered", true);

    assertThat(document.requireBeats()).filteredOn(Beat::edited).hasSize(1);
    assertThat(image.getCurrentSlice()).isEqualTo(2);
    assertThatThrownBy(() -> run(DeleteBeat.class, "image", image))
        .hasMessage("The input 'beat' is missing.");
  }

  @Test
  void scriptSpellsTheSpeciesAsAMacroDoes() {
    EcgDocument document = document(run(AnalyzeEcg.class, "signal", ECG.recording()));
    Module done =
        run(
            HeartRateVariability.class,
            "image",
            document.image(),
            "species",
            "mouse",
            "plots",
            false);

    // A human's intervals are too long for a mouse.
    assertThat(((Measures) done.getOutput("measures")).get(Measure.NN_INTERVALS)).isZero();
  }

  @Test
  void measuresKeepTheirDecimalsInResultsUntilAReviewBringsTheBeatsBack() {
    Module analysed = run(AnalyzeEcg.class, "signal", ECG.recording());
    Object image = analysed.getOutput("image");

    run(HeartRateVariability.class, "image", image, "plots", false);
    assertThat(ResultsTable.getResultsTable().getStringValue("beats", 0)).matches("\\d+");
    assertThat(ResultsTable.getResultsTable().getStringValue("mean_hr_bpm", 0))
        .matches("\\d+\\.\\d\\d");

    run(ReviewBeats.class, "image", image);
    assertThat(ResultsTable.getResultsTable().size()).isEqualTo(beats(analysed).size());
  }
}
