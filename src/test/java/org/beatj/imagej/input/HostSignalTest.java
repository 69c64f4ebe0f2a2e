package org.beatj.imagej.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Plot;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.process.FloatProcessor;
import ij.process.ShortProcessor;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.UsageException;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HostSignalTest {
  private static final OptionalDouble NO_RATE = OptionalDouble.empty();
  private static final double[] WAVE = IntStream.range(0, 500).mapToDouble(i -> i % 7).toArray();

  @ParameterizedTest
  @CsvSource({"0.004, s, 250", "4, ms, 250", "0.0027777778, sec, 360", "500, µs, 2000"})
  void imageHasTheRateOfItsCalibration(double pixelWidth, String unit, double rate) {
    ImagePlus image = new ImagePlus("strip", new FloatProcessor(500, 1, WAVE));
    image.getCalibration().pixelWidth = pixelWidth;
    image.getCalibration().setUnit(unit);

    assertThat(recording(image).rate()).isEqualTo(rate);
    assertThat(HostSignal.of(image, null, OptionalDouble.of(9)).recording().rate()).isEqualTo(9);
  }

  @Test
  void imageGivesCalibratedValues() {
    ImagePlus image = new ImagePlus("adc", new ShortProcessor(100, 1));
    image.getProcessor().set(3, 0, 1200);
    image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-5, 0.005}, "mV");
    Recording recording = HostSignal.of(image, null, OptionalDouble.of(100)).recording();

    assertThat(recording.read(0, 2, 2)).containsExactly(-5, 1);
    assertThat(recording.leads().get(0).unit()).isEqualTo("mV");
  }

  @Test
  void recordingSurvivesTheWayThroughAnImageAndATiff(@TempDir Path folder) {
    Recording original =
        SyntheticEcg.seeded(1)
            .withRate(512.4)
            .withDuration(140)
            .recording()
            .withLeads(List.of(new Lead("Lead II", "µV"), new Lead("Resp", "")));
    String file = folder.resolve("ecg.tif").toString();
    IJ.saveAsTiff(ImageSignal.toImage("ecg", original, Progress.NONE), file);
    Recording back = recording(IJ.openImage(file));

    assertThat(back.rate()).isEqualTo(512.4);
    assertThat(back.leads()).isEqualTo(original.leads());
    assertThat(back.read(1, 0, 72_000)).isEqualTo(original.read(1, 0, 72_000));
  }

  @ParameterizedTest
  @CsvSource({
    "8-bit, 640, 480, 1, not pictures",
    "RGB, 5000, 1, 1, not pictures",
    "32-bit, 5000, 1, 3, not pictures",
    "32-bit, 2, 5000, 1, Rotate 90 Degrees Left"
  })
  void picturesAreRefused(String type, int width, int height, int slices, String advice) {
    ImagePlus picture = IJ.createImage("cat", type, width, height, slices);
    assertThatThrownBy(() -> HostSignal.of(picture, null, OptionalDouble.of(100)))
        .isInstanceOf(BeatJException.class)
        .hasMessageContainingAll("'cat'", "is no ECG", advice);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Time (ms)", "[msec]"})
  void plotGivesItsCurvesAndTheRateOfItsAxis(String axis) {
    Plot plot = new Plot("Trace", axis, "ECG (mV)");
    plot.add("line", times(2), WAVE);
    plot.add("circle", new double[] {6}, new double[] {3});
    Recording recording = recording(plot.getImagePlus());

    assertThat(recording.rate()).isEqualTo(500);
    assertThat(recording.leads()).containsExactly(new Lead("ECG", "mV"));
    assertThat(recording.read(0, 6, 3)).containsExactly(6, 0, 1);
  }

  @Test
  void tableGivesItsSignalColumnsAndTheRateOfItsTimes() {
    ResultsTable table = table("time_s", times(0.008));
    table.setValues("row", times(1));
    table.setValues("V1 [uV]", WAVE);

    assertThat(recording(table).rate()).isEqualTo(125);
    assertThat(recording(table).leads())
        .containsExactly(new Lead("ecg", "mV"), new Lead("V1", "uV"));
    assertThat(HostSignal.of(table, "V1 [uV]", NO_RATE).recording().leads()).hasSize(1);
    assertThatThrownBy(() -> HostSignal.of(table, "V2", NO_RATE))
        .hasMessageContainingAll("no column 'V2'", "time_s, ecg_mV, row");
  }

  static Stream<Object> signalsWithoutARate() {
    ImagePlus inMicrons = new ImagePlus("strip", new FloatProcessor(500, 1, WAVE));
    inMicrons.getCalibration().setUnit("µm");
    Plot profile = new Plot("Profile", "Distance (pixels)", "Gray Value");
    profile.add("line", times(1), WAVE);
    double[] withAJump = times(0.01);
    IntStream.range(300, 500).forEach(i -> withAJump[i] += 1);
    return Stream.of(
        inMicrons, profile, table("time", times(0.01)), table("time_s", withAJump), WAVE);
  }

  @ParameterizedTest
  @MethodSource("signalsWithoutARate")
  void unknownRateIsAskedForNeverGuessed(Object signal) {
    assertThatThrownBy(() -> recording(signal))
        .isInstanceOf(UsageException.class)
        .hasMessageEndingWith("Give the sampling rate in Hz, with the option rate.");
  }

  static Stream<List<?>> samplesOfAScript() {
    return Stream.of(
            new float[] {1, 2, 3},
            new double[] {1, 2, 3},
            new short[] {1, 2, 3},
            new int[][] {{1, 2, 3}, {4, 5, 6}},
            List.of(1, 2.0, 3L),
            List.of(List.of(1, 2, 3)),
            ArrayImgs.shorts(new short[] {1, 2, 3}, 3),
            Views.translate(ArrayImgs.doubles(new double[] {1, 2, 3, 4, 5, 6}, 3, 2), 10, -4))
        .map(signal -> List.of((Object) signal));
  }

  @ParameterizedTest
  @MethodSource("samplesOfAScript")
  void scriptsMayPassAnyKindOfNumbers(List<?> signal) {
    Recording recording = HostSignal.of(signal.get(0), null, OptionalDouble.of(100)).recording();
    assertThat(recording.read(0, 0, 4)).containsExactly(1, 2, 3, Float.NaN);
  }

  @Test
  void otherObjectsAreRefused() {
    for (Object signal :
        List.of("ecg.csv", List.of("a"), ArrayImgs.argbs(50), new int[50][2], new int[0])) {
      assertThatThrownBy(() -> HostSignal.of(signal, null, OptionalDouble.of(100)))
          .isInstanceOf(BeatJException.class);
    }
  }

  private static Recording recording(Object signal) {
    return HostSignal.of(signal, null, NO_RATE).recording();
  }

  private static double[] times(double step) {
    return IntStream.range(0, WAVE.length).mapToDouble(i -> i * step).toArray();
  }

  private static ResultsTable table(String timeHeading, double[] times) {
    ResultsTable table = new ResultsTable();
    table.setValues(timeHeading, times);
    table.setValues("ecg_mV", WAVE);
    return table;
  }
}
