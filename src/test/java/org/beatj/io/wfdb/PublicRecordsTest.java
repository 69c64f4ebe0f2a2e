package org.beatj.io.wfdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.SharedData;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the readers with what WFDB's own tools make of public records. */
class PublicRecordsTest {
  private static final long RDSAMP_MISSING = -32768;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "03700181",
        "041s",
        "100_3chan",
        "310derive",
        "311derive",
        "a103l",
        "a103l-no-len",
        "binformats",
        "gapped",
        "test01_00s",
        "test01_00s_frame",
        "test01_00s_skew",
        "test01_00s_skewframe"
      })
  void samplesAreThoseOfRdsamp(String name) throws IOException {
    Path file = SharedData.get("wfdb-formats/" + name + ".hea");
    Recording recording = Recordings.open(file);
    Layout layout = new Layout(file);
    List<Signal> signals =
        layout.segments.values().stream().findFirst().orElse(layout.header).signals;

    long sample = -1;
    for (String line : Files.readAllLines(file.resolveSibling("expected/" + name + ".tsv"))) {
      String[] cells = line.trim().split("\\s+");
      sample = Long.parseLong(cells[0]);
      assertThat(recording.leads()).hasSize(cells.length - 1);
      for (int lead = 0; lead < signals.size(); lead++) {
        long units = Long.parseLong(cells[lead + 1]);
        Signal signal = signals.get(lead);
        Float expected =
            units == RDSAMP_MISSING ? Float.NaN : (float) ((units - signal.baseline) / signal.gain);
        assertThat(Float.valueOf(recording.read(lead, sample, 1)[0]))
            .as("sample %d of lead %d", sample, lead)
            .isEqualTo(expected);
      }
    }
    assertThat(recording.length()).isEqualTo(sample + 1);
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void flacIsRefusedByName() {
    Path file = SharedData.get("wfdb-formats/flacformats.hea");
    assertThatThrownBy(() -> Recordings.open(file))
        .isInstanceOf(BeatJException.class)
        .hasMessageContainingAll("flacformats.hea", "508", "FLAC");
  }

  @Test
  void mitdbHasItsPublishedBeatsAndChecksums() {
    List<Path> records = Recordings.list(SharedData.get("mitdb"));
    int beats = 0;
    for (Path record : records) {
      assertThat(Recordings.open(record).warnings()).isEmpty();
      beats +=
          Annotations.read(record.resolveSibling(Recordings.name(record) + ".atr")).beats().size();
    }
    assertThat(records).hasSize(48);
    assertThat(beats).isEqualTo(109_494);
  }

  @Test
  void annotationsGiveClassesFlutterAndRhythms() {
    Beats beats = Annotations.read(SharedData.get("mitdb/119.atr")).beats();
    assertThat(beats.size()).isEqualTo(1987);
    assertThat(beats.count(BeatClass.V)).isEqualTo(444);

    Annotations flutter = Annotations.read(SharedData.get("mitdb/207.atr"));
    assertThat(flutter.flutter()).hasSize(6);
    assertThat(flutter.rhythms()).extracting(Span::label).contains("VFL", "IVR", "SVTA");
    assertThat(Annotations.read(SharedData.get("animals/Dog_01.qrs")).beats().get(0).sample())
        .isEqualTo(188);
  }
}
