package org.beatj.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.TestBeats;
import org.beatj.beat.Unreadable;
import org.beatj.file.AtomicFile;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeatsCsvTest {
  @TempDir Path folder;

  @Test
  void writesEveryColumnAndReadsItBack() throws IOException {
    Beat full =
        new Beat(181, BeatClass.V)
            .withCluster(2)
            .withConfidence(0.75)
            .withSize(120.5, 1.25)
            .withEdited(true);
    Beats beats =
        TestBeats.of("").withBeats(List.of(new Beat(100, BeatClass.N).withInferred(true), full));
    Path file = write(beats);
    assertThat(Files.readString(file))
        .isEqualTo(
            """
            sample,time_s,label,rr_ms,cluster,confidence,qrs_width_ms,amplitude,edited,inferred,recording_id,offset
            100,1.0000,N,,,,,,0,1,,0.000
            181,1.8100,V,810.00,2,0.750,120.5,1.2500,1,0,,0.000
            """);
    assertThat(BeatsCsv.read(file, 100, 1000)).isEqualTo(beats);
  }

  @Test
  void anHourOfBeatsComesBack() {
    Beats beats = SyntheticEcg.seeded(1).withDuration(3600).beats();
    assertThat(BeatsCsv.read(write(beats), beats.rate(), beats.length())).isEqualTo(beats);
  }

  @Test
  void anIntervalAcrossAnUnreadableStretchStaysUncounted() {
    Unreadable noise = new Unreadable(250, 600, Unreadable.Cause.NOISE);
    Beats read = BeatsCsv.read(write(TestBeats.of("N@100 N@200 N@700 N@800", noise)), 100, 1000);
    assertThat(IntStream.range(0, 4).mapToDouble(read::rrMs).toArray())
        .containsExactly(Double.NaN, 1000, Double.NaN, 1000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "label,sample\nV,250\nn,100\n",
        "time_s;label\r\n1,004;N\r\n;\r\n2,5;V\r\n",
        " \tLabel\tsample\trr_ms\r1\tN\t100.000\tNaN\r2\tV\t250.000\t1500\r",
        "sep=;\nMouse 3, day 2\n\n\"sample\";\"label\";\n\"100\";\" N \";\n2.5E2;V;;\n",
        "# reviewed\nsample,label,note\n100,N,\"fine, I think\"\n250,V,\n"
      })
  void readsWhatOtherProgramsSave(String text) throws IOException {
    assertThat(read(text, UTF_8)).isEqualTo(TestBeats.of("N@100 V@250"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithAndWithoutAMark(Charset charset) throws IOException {
    assertThat(read("\uFEFFsample\n100\n", charset)).isEqualTo(TestBeats.of("Q@100"));
    assertThat(read("sample\n100\n", charset)).isEqualTo(TestBeats.of("Q@100"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                        | is empty
          a,b/1,2                   | it has no column sample or time_s
          sample,sample/1,1         | line 1: two columns are named sample
          sample,label/1,N/2        | line 3: it has 1 cells under 2 headings
          time_s,label/1,5,N        | line 2: it has 3 cells under 2 headings
          sample,label/1,A          | the label 'A' is not N, S, V, F or Q
          sample/12x                | sample '12x' is no number
          sample/1.5                | no whole sample number
          sample/7/7                | line 3: a second beat is at sample 7
          sample/1000               | outside the recording's 1000 samples
          sample,time_s/360,1.0000  | sample 360 isn't at 1.0 s in a recording of 100.0 Hz
          """)
  void namesTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n'), UTF_8))
        .isInstanceOf(BeatJException.class)
        .hasMessageContainingAll("a.csv", message);
  }

  @Test
  void refusesTheRecordingItself() {
    String rows = IntStream.range(0, 999).mapToObj(i -> i + ",0.1\n").collect(Collectors.joining());
    assertThatThrownBy(() -> read("sample,II\n" + rows, UTF_8))
        .hasMessageContaining("a row per sample");
  }

  @Test
  void saysWhenThereIsNoFile() {
    assertThatThrownBy(() -> BeatsCsv.read(folder.resolve("b.csv"), 100, 1000))
        .hasMessageEndingWith("b.csv doesn't exist.");
    assertThatThrownBy(() -> BeatsCsv.read(folder, 100, 1000)).hasMessageContaining("a folder");
  }

  private Path write(Beats beats) {
    Path file = folder.resolve("a.csv");
    AtomicFile.write(file, out -> BeatsCsv.write(beats, out));
    return file;
  }

  private Beats read(String text, Charset charset) throws IOException {
    return BeatsCsv.read(Files.writeString(folder.resolve("a.csv"), text, charset), 100, 1000);
  }
}
