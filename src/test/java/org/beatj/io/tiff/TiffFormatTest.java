package org.beatj.io.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ShortProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.beatj.Progress;
import org.beatj.imagej.input.ImageSignal;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what ImageJ itself saves. */
class TiffFormatTest {
  @TempDir Path folder;

  private Path save(ImagePlus image) {
    Path file = folder.resolve("r.tif");
    assertThat(new FileSaver(image).saveAsTiff(file.toString())).isTrue();
    return file;
  }

  @ParameterizedTest
  @ValueSource(doubles = {128, 360, 512.4, 1000, 1024, 44_100})
  void recordingComesBackWithItsRateAndLeads(double rate) {
    float[][] samples =
        Samples.scaled(Samples.random(new Random(4), 2, 20_000, 12), x -> x / 200.0);
    samples[1][7] = Float.NaN;
    List<Lead> leads = List.of(new Lead("II", "µV"), new Lead("Resp", "%"));
    Recording written = Recording.of(rate, samples).withLeads(leads);
    Recording read = Recordings.open(save(ImageSignal.toImage("r", written, Progress.NONE)));
    assertThat(read.rate()).isEqualTo(rate);
    assertThat(read.leads()).isEqualTo(leads);
    assertSamples(read, samples);
  }

  @ParameterizedTest
  @CsvSource({"4, ms", "4000, µs", "0.004, sec"})
  void wholeNumbersFollowTheCalibration(double width, String unit) {
    ShortProcessor pixels = new ShortProcessor(100, 1);
    pixels.set(3, 0, 40_000);
    ImagePlus image = new ImagePlus("r", pixels);
    image.getCalibration().pixelWidth = width;
    image.getCalibration().setUnit(unit);
    image.getCalibration().setFunction(0, new double[] {-2, 0.001}, "mV");
    Recording read = Recordings.open(save(image));
    assertThat(read.rate()).isEqualTo(250);
    assertThat(read.leads()).containsExactly(new Lead("Lead 1", "mV"));
    assertThat(read.read(0, 2, 2)).containsExactly(-2, 38);
  }

  @Test
  void signedPixelsKeepTheirSign() {
    ImagePlus image = new ImagePlus("r", new ShortProcessor(100, 1));
    image.getCalibration().setSigned16BitCalibration();
    image.getProcessor().set(0, 0, 32_768 - 5);
    assertThat(Recordings.open(save(image), OptionalDouble.of(250)).read(0, 0, 1))
        .containsExactly(-5);
  }

  @Test
  void uncalibratedImageNeedsARateAndACutOneWarns() throws IOException {
    Path file = save(new ImagePlus("r", new ByteProcessor(100, 1)));
    assertRefused(file, "pixel width", "--rate");
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 10));
    Recording cut = Recordings.open(file, OptionalDouble.of(250));
    assertThat(cut.length()).isEqualTo(90);
    assertThat(cut.warnings()).singleElement().asString().contains("cut short");
  }

  @Test
  void pictureIsNoSignalAndIsNotListed() {
    for (var pixels : List.of(new ByteProcessor(200, 100), new ColorProcessor(200, 1))) {
      assertRefused(save(new ImagePlus("r", pixels)), "is no signal");
      assertThat(Recordings.list(folder)).isEmpty();
    }
  }
}
