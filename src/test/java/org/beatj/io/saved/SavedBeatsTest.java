package org.beatj.io.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.PulseShape;
import org.beatj.beat.TestBeats;
import org.beatj.beat.Unreadable;
import org.beatj.beat.edit.History;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedBeatsTest {
  // version-1.beats.json was saved from these, so they must not change.
  private static final double[] FIRST = lead(i -> i * i % 97);
  private static final double[] SECOND = lead(i -> i * 7 % 31);
  private static final Recording RECORDING = Recording.of(100, FIRST, SECOND);
  private static final Map<String, String> SETTINGS = Map.of("species", "dog");
  private static final Beats FOUND = found();
  private static final History REVIEWED =
      History.of(FOUND)
          .relabel(beat -> beat.cluster() == 3, BeatClass.F)
          .delete(beat -> beat.sample() == 300)
          .add(350, BeatClass.S)
          .markUnreadable(850, 950);

  private Path file;

  private static double[] lead(IntToDoubleFunction samples) {
    return IntStream.range(0, 1000).mapToDouble(samples).toArray();
  }

  private static Beats found() {
    Unreadable noise = new Unreadable(500, 600, Unreadable.Cause.NOISE);
    Beats beats = TestBeats.clusteredByLabel(TestBeats.of("N@100 V@200 N@300 V@400 N@900", noise));
    return beats.withBeats(
        beats.asList().stream().map(b -> b.withConfidence(2 / 3.0).withSize(88.1, 1e-5)).toList());
  }

  @BeforeEach
  void save(@TempDir Path folder) {
    file = folder.resolve("a.beats.json");
    SavedBeats.of(RECORDING, REVIEWED, SETTINGS).write(file);
  }

  @Test
  void givesBackBeatsEditsAndSettings() {
    assertIsTheReview(file);
  }

  @Test
  void keepsTheSourceAndShapesOfPulsesThroughEdits() {
    PulseShape shape = new PulseShape(80.5, 120, Double.NaN, 190);
    Beats pulses =
        FOUND
            .withBeats(
                FOUND.asList().stream().map(b -> b.withOffset(-0.3).withPulse(shape)).toList())
            .withSource(BeatSource.PULSE);
    History edited = History.of(pulses).delete(beat -> beat.sample() == 300);
    SavedBeats.of(RECORDING, edited, SETTINGS).write(file);
    History read = SavedBeats.read(file).history();
    assertThat(read.beats().source()).isEqualTo(BeatSource.PULSE);
    assertThat(read.undo().beats()).isEqualTo(pulses);
  }

  @Test
  void opensAFileOfVersion1() throws URISyntaxException {
    assertIsTheReview(Path.of(getClass().getResource("version-1.beats.json").toURI()));
  }

  @Test
  void opensAFileThatAnotherProgramRewrote() throws IOException {
    JsonObject reordered = new JsonObject();
    JsonParser.parseString(Files.readString(file)).getAsJsonObject().entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.naturalOrder()))
        .forEach(entry -> reordered.add(entry.getKey(), entry.getValue()));
    reordered.addProperty("note", "from a later release");
    Files.writeString(file, reordered.toString(), StandardCharsets.UTF_16);
    assertIsTheReview(file);
  }

  private static void assertIsTheReview(Path file) {
    SavedBeats saved = SavedBeats.read(file, RECORDING);
    assertThat(saved.beats()).isEqualTo(REVIEWED.beats());
    assertThat(saved.history().edits()).isEqualTo(REVIEWED.edits());
    assertThat(saved.history().undo().undo().undo().undo().beats()).isEqualTo(FOUND);
    assertThat(saved.settings()).isEqualTo(SETTINGS);
  }

  @Test
  void knowsItsRecordingInOtherUnitsOrWithFewerLeads() {
    double[] inAdcUnits = lead(i -> 200 * SECOND[i] + 1024);
    assertThat(SavedBeats.read(file).difference(Recording.of(100, inAdcUnits))).isEmpty();
    assertThat(SavedBeats.read(file).difference(RECORDING.select(1, 0))).isEmpty();
  }

  @Test
  void refusesAnotherRecordingWithTheReason() {
    assertThatThrownBy(() -> SavedBeats.read(file, Recording.of(100, Arrays.copyOf(FIRST, 999))))
        .hasMessage(
            file
                + " holds the beats of another recording: that one has 1000 samples, and this one"
                + " 999.");
    assertThatThrownBy(() -> SavedBeats.read(file, Recording.of(100, FIRST, lead(i -> i % 5))))
        .hasMessageContaining("its signal differs");
    assertThatThrownBy(() -> SavedBeats.read(file, RECORDING.withRate(128)))
        .hasMessageContaining("at 100 Hz, not 128 Hz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "version": 2   | "version": 3   | saved by a newer BeatJ, in version 3
          BeatJ beats    | other          | is no file of beats saved by BeatJ
          "result"       | "outcome"      | "result" is missing
          "samples"      | "length"       | "recording" is missing or incomplete
          [100,"N"       | [100,"X"       | 'X' is unknown at $.result.beats[0][1]
          [100,"N"       | [250,"N"       | Beat F@200 must lie after sample 250
          [100,"N"       | [true,"N"      | unexpected text at $.result.beats[0][0]
          """)
  void saysWhatIsWrong(String right, String wrong, String message) throws IOException {
    Files.writeString(file, Files.readString(file).replace(right, wrong));
    assertThatThrownBy(() -> SavedBeats.read(file))
        .isInstanceOf(BeatJException.class)
        .hasMessageContainingAll(file.toString(), message);
  }

  @Test
  void aFileCutAnywhereIsRefused() throws IOException {
    String text = Files.readString(file).trim();
    for (int length = 0; length < text.length(); length += 7) {
      Files.writeString(file, text.substring(0, length));
      assertThatThrownBy(() -> SavedBeats.read(file)).isInstanceOf(BeatJException.class);
    }
  }

  @Test
  void aDamagedFileGivesBeatsThatCanBeUndoneOrAClearError() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(6);
    for (int trial = 0; trial < 500; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] = (byte) "019-.e,[]{}\"\\x".charAt(random.nextInt(14));
      Files.write(file, damaged);
      try {
        assertThat(SavedBeats.read(file).history().undo().undo().undo().undo().edits()).isEmpty();
      } catch (BeatJException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
      }
    }
  }
}
