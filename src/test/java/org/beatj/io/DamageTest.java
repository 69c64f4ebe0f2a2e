package org.beatj.io;

import static org.assertj.core.api.Assertions.assertThat;

import ij.io.FileSaver;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.imagej.input.ImageSignal;
import org.beatj.io.edf.EdfFile;
import org.beatj.io.ishne.IshneFormatTest;
import org.beatj.io.mat.MatFile;
import org.beatj.io.text.TextForms;
import org.beatj.io.wav.WavFormatTest;
import org.beatj.io.wfdb.Annotation;
import org.beatj.io.wfdb.Annotations;
import org.beatj.io.wfdb.WfdbFiles;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is done to a file, reading it ends in samples or in a message that names it. */
@Timeout(300)
class DamageTest {
  private static final int ROUNDS = 300;
  private static final int[][] LEADS = Samples.random(new Random(8), 2, 40, 10);
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final List<String> WRONG_NUMBERS =
      List.of("0", "-1", "1e308", "2147483647", "99999999999999999999", "NaN", "0.0000001", "");

  @TempDir Path folder;

  @Test
  void wfdb() throws IOException {
    Path header = WfdbFiles.write(folder, "a", 212, LEADS);
    WfdbFiles.write(folder, "b", 8, LEADS[0]);
    damage(Files.writeString(folder.resolve("m.hea"), "m/3 2 360 90\na 40\n~ 10\nb 40\n"), ROUNDS);
    damage(folder.resolve("a.dat"), ROUNDS / 10);
    damage(header, ROUNDS);
    damage(Files.writeString(header, "a 2 9\na.dat 310x2:1+4 9(1)\na.dat 310+4 9/V\n"), ROUNDS);
  }

  @Test
  void annotations() throws IOException {
    Path file = folder.resolve("r.atr");
    List<Annotation> all =
        List.of(
            Annotation.of(3, '+', "(N"), Annotation.of(9, '~', ""), Annotation.of(5000, 'V', ""));
    Annotations.of(360, all).write(file);
    damage(file, ROUNDS, each -> Annotations.read(each).beats(250, 9000));
  }

  @Test
  void edf() throws IOException {
    EdfFile edf = new EdfFile(2, "0.1").signal("ECG", LEADS[0]).signal("Resp", 1, 2);
    damage(Files.write(folder.resolve("r.edf"), edf.onsets("+0", "+0.3").bytes()), 2 * ROUNDS);
  }

  @Test
  void ishneWavAndTiff() throws IOException {
    damage(Files.write(folder.resolve("r.ecg"), IshneFormatTest.ishne(LEADS)), ROUNDS);
    damage(Files.write(folder.resolve("r.wav"), WavFormatTest.wav(16, LEADS)), ROUNDS);
    Recording recording = Recording.of(360, Samples.scaled(LEADS, x -> x));
    byte[] tiff = new FileSaver(ImageSignal.toImage("r", recording, Progress.NONE)).serialize();
    damage(Files.write(folder.resolve("r.tif"), tiff), 2 * ROUNDS);
  }

  @ParameterizedTest
  @EnumSource
  void matlab(MatFile.Level level) throws IOException {
    MatFile mat = new MatFile(level, ByteOrder.LITTLE_ENDIAN).matrix("t", 1, 0, 0.004, 0.008);
    if (level != MatFile.Level.V4) {
      mat.put("s", Map.of("data", new double[] {3, 1, 4}, "fs", 250, "c", List.of("a", 2)))
          .text("labels", "I", "V");
    }
    damage(
        Files.write(folder.resolve("r.mat"), mat.matrix("x", 3, 3, 1, 4, 1, 5, 2).bytes()), ROUNDS);
  }

  @Test
  void formatsOfLabsAndHospitals() throws IOException {
    for (Map.Entry<String, byte[]> file : VendorSamples.all().entrySet()) {
      damage(Files.write(folder.resolve(file.getKey()), file.getValue()), ROUNDS / 5);
    }
  }

  @Test
  void text() throws IOException {
    for (TextForms.Form form : TextForms.all()) {
      damage(Files.write(folder.resolve("r.csv"), form.bytes(LEADS[0])), ROUNDS / 15);
    }
  }

  private static void damage(Path file, int rounds) throws IOException {
    damage(file, rounds, DamageTest::readBothEnds);
  }

  private static void damage(Path file, int rounds, Consumer<Path> reader) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    reader.accept(file);
    Random random = new Random(whole.length);
    for (int round = 0; round < rounds; round++) {
      Files.write(file, damaged(whole, round % 4, random));
      try {
        reader.accept(file);
      } catch (BeatJException e) {
        assertThat(e.getMessage()).startsWith(file + ": ").doesNotContain("Exception", "Jane");
      }
    }
    Files.write(file, whole);
  }

  private static void readBothEnds(Path file) {
    assertThat(Recordings.files(file)).isNotEmpty();
    Recording recording = Recordings.open(file);
    for (int lead = 0; lead < recording.leads().size(); lead++) {
      for (long start : new long[] {0, recording.length() - 100}) {
        assertThat(recording.read(lead, start, 100))
            .doesNotContain(Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY);
      }
    }
    assertThat(recording + " " + recording.warnings()).doesNotContain("Jane");
  }

  private static byte[] damaged(byte[] whole, int kind, Random random) {
    byte[] bytes = whole.clone();
    int at = random.nextInt(bytes.length);
    String text = new String(whole, StandardCharsets.ISO_8859_1);
    List<MatchResult> numbers = NUMBER.matcher(text).results().limit(40).toList();
    if (kind == 0) {
      return Arrays.copyOf(bytes, at);
    } else if (kind == 1) {
      random.ints(3, 0, bytes.length).forEach(i -> bytes[i] ^= (byte) (1 << random.nextInt(8)));
    } else if (kind == 2 || numbers.isEmpty()) {
      byte extreme = new byte[] {0, 0x7F, -1}[random.nextInt(3)];
      Arrays.fill(bytes, at & -4, Math.min(bytes.length, (at & -4) + 4), extreme);
    } else {
      MatchResult number = numbers.get(random.nextInt(numbers.size()));
      String wrong = WRONG_NUMBERS.get(random.nextInt(WRONG_NUMBERS.size()));
      return (text.substring(0, number.start()) + wrong + text.substring(number.end()))
          .getBytes(StandardCharsets.ISO_8859_1);
    }
    return bytes;
  }
}
