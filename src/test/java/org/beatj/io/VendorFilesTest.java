package org.beatj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.SharedData;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real files of labs and hospitals, against what independent readers make of them. */
class VendorFilesTest {
  private static Recording open(String name) {
    return Recordings.open(SharedData.get("vendors/" + name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aecg.xml",
        "biopac-3.8.acq",
        "biopac-5.0-compressed.acq",
        "biopac-r42.acq",
        "dicom.dcm",
        "muse.xml",
        "philips-1.03.xml",
        "philips-1.04.xml",
        "scp.scp"
      })
  void leadIsTheExpectedOne(String name) throws IOException {
    List<String> lines = Files.readAllLines(SharedData.get("vendors/expected/" + name + ".txt"));
    Recording recording = open(name);
    String leadName = lines.get(0).substring(2, lines.get(0).indexOf(", "));
    assertThat(lines.get(0))
        .contains(", " + Words.plain(recording.rate()) + " Hz, " + recording.length() + " samples");
    float[] samples = recording.read(recording.leads().indexOf(new Lead(leadName, "mV")), 0, 500);
    for (int i = 0; i < samples.length; i++) {
      assertThat(samples[i]).isCloseTo(Float.parseFloat(lines.get(i + 1)), within(1e-5f));
    }
  }

  @Test
  void oneRecordingGivesTheSameBeatsInThreeFormats() {
    Analysis analysis = new Analysis(Settings.defaults());
    List<List<String>> all = new ArrayList<>();
    for (String name : List.of("aecg.xml", "dicom.dcm", "scp.scp")) {
      Beats beats = analysis.analyze(open(name)).beats();
      all.add(
          IntStream.range(0, beats.size())
              .mapToObj(i -> beats.get(i).label() + "@" + beats.get(i).sample())
              .toList());
    }
    assertThat(all.get(0)).hasSize(12).isEqualTo(all.get(1)).isEqualTo(all.get(2));
  }

  @Test
  void twoVersionsOfAnAcqFileHoldTheSame() {
    Recording old = open("biopac-3.8.acq");
    Recording compressed = open("biopac-5.0-compressed.acq");
    assertThat(compressed.markers()).hasSize(10).isEqualTo(old.markers());
    float[][] whole =
        IntStream.range(0, 4)
            .mapToObj(lead -> compressed.read(lead, 0, (int) old.length()))
            .toArray(float[][]::new);
    // Version 3.8 wrote over this sample, where its slowest channel had ended.
    whole[3][61_696] = Float.NaN;
    Samples.assertSamples(old, whole);
  }
}
