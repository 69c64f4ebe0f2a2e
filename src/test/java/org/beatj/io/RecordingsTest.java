package org.beatj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beatj.io.Samples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.SharedData;
import org.beatj.UsageException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.cli.Cli;
import org.beatj.io.edf.EdfFile;
import org.beatj.io.wfdb.WfdbFiles;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void folderListsEachRecordingOnceAndDamagedOnesToo() throws IOException {
    WfdbFiles.write(folder, "100", 212, new int[3600]);
    write("100.atr", "\0\0");
    write("100.csv", "time,ecg\n0,1\n");
    write("cut.hea", "cut 2 36");
    write("cut.dat", "\0\0");
    write("orphan.dat", "\0\0");
    write("empty.edf", "");
    write("empty.txt", "");
    write("garbage.csv", "this is not an ECG");
    write("README.txt", "1\n2\n");
    write("SHA256SUMS.txt", "0123 100.dat\n");
    write("RECORDS", "100\n");
    write("protocol.txt", "The subjects rested for 5 minutes.\n");
    write("._100.hea", "\0");
    write("xray.edf", "{\nHeaderID = EH:000001\n}");
    Files.createDirectory(folder.resolve("folder.csv"));
    assertThat(
            Cli.run("analyze", folder.resolve("100.hea"), "--out", folder, "--window", 5).status())
        .isZero();

    assertThat(Recordings.list(folder))
        .extracting(file -> file.getFileName().toString())
        .containsExactly(
            "100.csv", "100.hea", "cut.hea", "empty.edf", "empty.txt", "garbage.csv", "orphan.dat");
  }

  @Test
  void contentCountsMoreThanTheExtension() throws IOException {
    byte[] edf = new EdfFile(1, "0.01").signal("ECG", 1, 2).bytes();
    assertThat(Recordings.format(Files.write(folder.resolve("a.txt"), edf)).name()).contains("EDF");
    assertThat(Recordings.open(write("b.dat", "fs=250\n3\n1\n4\n")).length()).isEqualTo(3);
  }

  @Test
  void whatIsNoRecordingGetsItsCause() throws IOException {
    assertRefused(folder.resolve("absent.edf"), "no such file");
    assertRefused(folder, "folder");
    assertRefused(write("empty.hea", ""), "empty");
    assertRefused(write("other.bin", "\0\1\2"), "WFDB", "EDF", "Text");
    assertRefused(write("rat.adicht", "\0\1\2"), "LabChart", "export it as MATLAB or text");
    assertRefused(write("rat.SMR", "\0\1\2"), "Spike2", "Export As");
    assertRefused(write("ecg.pdf", "%PDF-1.7\n1 0 obj\n"), "PDF", "Export the samples");
    assertRefused(write("binary.csv", "PK\3\4\0\0\0\1"), "binary");
    assertRefused(write("binary.edf", "\0\1\2"), "doesn't start as an EDF");
    assertThatThrownBy(() -> Recordings.list(folder.resolve("absent")))
        .isInstanceOf(BeatJException.class)
        .hasMessageContaining("absent");
    assertThatThrownBy(() -> Recordings.open(folder, OptionalDouble.of(Double.NaN)))
        .isInstanceOf(UsageException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "actiwave_cardio.edf, 1024, ECG0 (uV), 95, 110",
    "arduino_ehealth.csv, 256, ecg_measurement, 70, 90",
    "bitalino_opensignals.txt, 1000, ECG A2 (mV), 70, 85",
    "ishne_holter.ecg, 128, ECG 1 (mV), 55, 70",
    "physionet_rdsamp_ptb.csv, 1000, i (mV), 70, 90"
  })
  void filesOfDevicesGiveABelievableHeartRate(
      String name, double rate, String lead, double lowest, double highest) {
    Recording recording = Recordings.open(SharedData.get("devices/" + name));
    assertThat(recording.rate()).isEqualTo(rate);
    assertThat(recording.leads().get(0)).hasToString(lead);
    Beats beats = new Analysis(Settings.defaults()).analyze(recording).beats();
    double seconds = beats.time(beats.size() - 1) - beats.time(0);
    assertThat(60 * (beats.size() - 1) / seconds).isBetween(lowest, highest);
  }
}
