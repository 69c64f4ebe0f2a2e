package org.beatj.imagej.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.plugin.filter.AVI_Writer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.batch.Batch;
import org.beatj.batch.BatchSettings;
import org.beatj.file.Csv;
import org.beatj.io.MissingRateException;
import org.beatj.io.Recordings;
import org.beatj.measure.table.ResultColumns;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MovieFormatTest {
  @TempDir private Path folder;

  /** Six seconds at 20 frames a second, in whose first channel a corner beats. */
  private static ImagePlus movie(int beats, int channels, boolean colour) {
    ImageStack stack = new ImageStack(32, 32);
    for (int i = 0; i < 120 * channels; i++) {
      double phase = Math.PI * beats * Math.floorDiv(i, channels) / 120;
      int beat = i % channels == 0 ? (int) (60 * Math.pow(Math.sin(phase), 4)) : 0;
      int[] colours = new int[32 * 32];
      short[] greys = new short[colours.length];
      for (int pixel = 0; pixel < colours.length; pixel++) {
        greys[pixel] =
            (short) (50 + 4 * (pixel % 32) + (pixel % 32 < 12 && pixel / 32 < 12 ? beat : 0));
        colours[pixel] = greys[pixel] << 8;
      }
      stack.addSlice(null, colour ? colours : greys);
    }
    ImagePlus image = new ImagePlus("movie", stack);
    image.setDimensions(channels, 1, 120);
    image.getCalibration().frameInterval = 50;
    image.getCalibration().setTimeUnit("ms");
    return image;
  }

  private Path save(String name, ImagePlus image) {
    assertThat(new FileSaver(image).saveAsTiffStack(folder.resolve(name).toString())).isTrue();
    return folder.resolve(name);
  }

  @Test
  void aFolderOfMoviesGivesOneSummary() throws IOException {
    save("a.tif", movie(9, 1, false));
    save("b.tif", movie(12, 2, false));
    byte[] whole = Files.readAllBytes(folder.resolve("a.tif"));
    Files.write(folder.resolve("c.tif"), Arrays.copyOf(whole, whole.length / 2));
    assertThat(Recordings.list(folder)).isEmpty();
    Path out = folder.resolve("out");
    new Batch(new BatchSettings(List.of(folder), Settings.defaults()).withReports(true), out).run();
    List<List<String>> rows = Csv.read(out.resolve("summary.csv"));
    assertThat(cells(rows, "beats")).containsExactly("9", "12", "");
    assertThat(cells(rows, "rate_hz").get(1)).isEqualTo("20");
    // The fourth power of a sine is above a half for 36.4% of its 667 ms.
    assertThat(Double.parseDouble(cells(rows, "half_width_ms").get(0))).isBetween(235.0, 250.0);
    assertThat(cells(rows, "v_beats")).containsOnly("");
    assertThat(cells(rows, "tachycardia_episodes")).containsOnly("");
    assertThat(cells(rows, "message").get(2)).contains("cut short");
  }

  private static List<String> cells(List<List<String>> rows, String heading) {
    return rows.stream().map(row -> row.get(ResultColumns.SUMMARY.indexOf(heading))).toList();
  }

  @Test
  void takesNoRateFromHowFastAFilePlays() throws IOException {
    Path file = folder.resolve("colour.avi");
    new AVI_Writer().writeImage(movie(9, 1, true), file.toString(), AVI_Writer.NO_COMPRESSION, 0);
    assertThatThrownBy(() -> Recordings.open(file)).isInstanceOf(MissingRateException.class);
    Recording trace = Recordings.open(file, OptionalDouble.of(40));
    assertThat(new Analysis(Settings.defaults()).analyze(trace).beats().time(4))
        .isBetween(1.49, 1.51);
  }

  @Test
  void namesAFileThatIsNoMovie() throws IOException {
    for (String content :
        List.of("RIFF\0\0\0\0AVI LIST", "GIF89a\1\0\1\0", "GIF89a\1\0\1\0;", "\0\1\2")) {
      Path file = Files.writeString(folder.resolve("bad.avi"), content);
      assertThatThrownBy(() -> Recordings.open(file, OptionalDouble.of(20)))
          .isInstanceOf(BeatJException.class)
          .hasMessageContaining("bad.avi");
    }
  }
}
