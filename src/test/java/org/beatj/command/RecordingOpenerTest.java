package org.beatj.command;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.WindowManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beatj.imagej.EcgDocument;
import org.beatj.io.VendorSamples;
import org.beatj.io.dicom.DicomFile;
import org.beatj.io.edf.EdfFile;
import org.beatj.io.ishne.IshneFormatTest;
import org.beatj.io.wav.WavFormatTest;
import org.beatj.io.wfdb.WfdbFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.io.IOPlugin;
import org.scijava.io.IOService;

class RecordingOpenerTest {
  @TempDir Path folder;

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void claimsOnlyItsOwnFormats() throws IOException {
    byte[] edf = new EdfFile(1, "1").signal("ECG", 1).bytes();
    List<Path> own =
        List.of(
            WfdbFiles.write(folder, "r", 16, new int[9]),
            write("r.atr", "\0\0"),
            write("a.EDF", edf),
            write("a.ecg", IshneFormatTest.ishne(new int[9])));
    List<Object> others =
        List.of(
            folder.resolve("r.dat"),
            write("r.csv", "time,ecg\n0,1\n"),
            write("r.mat", "\0\0"),
            write("a.txt", edf),
            write("a.wav", WavFormatTest.wav(16, new int[9])),
            write("xray.edf", "{\nHeaderID = EH:000001:000000:000000 ;\n" + " ".repeat(500) + "}"),
            write("alone.atr", "\0\0"),
            Files.createDirectory(folder.resolve("folder.edf")),
            folder.resolve("absent.hea"),
            "",
            "\0.hea");
    RecordingOpener opener = new RecordingOpener();
    assertThat(own).allMatch(file -> opener.supportsOpen(file.toString()));
    assertThat(others).noneMatch(file -> opener.supportsOpen(file.toString()));
  }

  @Test
  void claimsTheFormatsOfHospitalsButNoImageOrOtherXml() throws IOException {
    RecordingOpener opener = new RecordingOpener();
    for (Map.Entry<String, byte[]> file : VendorSamples.all().entrySet()) {
      assertThat(opener.supportsOpen(write(file.getKey(), file.getValue()).toString()))
          .as(file.getKey())
          .isEqualTo(file.getKey().matches(".*\\.(acq|dcm|scp|xml)"));
    }
    Path image = write("ct.dcm", new DicomFile(DicomFile.EXPLICIT, true).file());
    assertThat(opener.supportsOpen(image.toString())).isFalse();
    assertThat(opener.supportsOpen(write("tracks.xml", "<TrackMate/>").toString())).isFalse();
  }

  @Test
  void isFoundAsAnEagerOpenerAndOpensTheChart() throws IOException {
    String file = WfdbFiles.write(folder, "a [1]", 16, new int[720]).toString();
    Files.writeString(Path.of(file), "r 1 360\nr.dat 16 200\n");
    Files.move(folder.resolve("a [1].dat"), folder.resolve("r.dat"));
    try (Context context = new Context(IOService.class)) {
      IOPlugin<?> opener = context.service(IOService.class).getOpener(file);
      assertThat(opener.getInfo().is("eager")).isTrue();
      ImagePlus chart = (ImagePlus) opener.open(file);
      assertThat(EcgDocument.of(chart).orElseThrow().recording().duration()).isEqualTo(2);
    } finally {
      WindowManager.setTempCurrentImage(null);
    }
  }
}
