package org.beatj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.opencsv.CSVReaderHeaderAware;
import com.opencsv.exceptions.CsvValidationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.Jvm.Outcome;
import org.beatj.SharedData;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.file.AtomicFile;
import org.beatj.io.BeatsCsv;
import org.beatj.io.wfdb.Annotations;
import org.beatj.method.Trials;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(1).withPattern("NNNNV");
  private static final Beats TRUTH = ECG.beats();

  @TempDir Path folder;

  private Path record(String name) throws IOException {
    Path file = folder.resolve(name + ".csv");
    Files.createDirectories(file.getParent());
    Files.writeString(file, Trials.table(ECG.recording()));
    Annotations.of(TRUTH).write(folder.resolve(name + ".atr"));
    return file;
  }

  private Outcome evaluate(String options, Object... more) {
    List<Object> arguments = new ArrayList<>(List.of("evaluate", "--out", folder.resolve("out")));
    arguments.addAll(List.of(options.split(" ")));
    arguments.addAll(List.of(more));
    return Cli.run(arguments.toArray());
  }

  private Map<String, Map<String, String>> scores() throws IOException, CsvValidationException {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    try (var csv =
        new CSVReaderHeaderAware(Files.newBufferedReader(folder.resolve("out/scores.csv")))) {
      for (Map<String, String> row = csv.readMap(); row != null; row = csv.readMap()) {
        rows.put(row.get("record"), row);
      }
    }
    return rows;
  }

  @Test
  void scoresAFolderAndPassesOverWhatHasNoReference() throws Exception {
    record("a");
    record("=b");
    Files.copy(folder.resolve("a.csv"), folder.resolve("noise.csv"));

    Outcome outcome = evaluate("--from 0 --detector chen --classifier chen", folder);

    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).contains("noise.csv is passed over");
    assertThat(outcome.out()).containsPattern("gross +" + 2 * TRUTH.size() + " +0 +0 +100.00");
    assertThat(scores().keySet()).containsExactly("'=b", "a", "gross");
    assertThat(scores().get("gross"))
        .containsEntry("veb_se", "100.00")
        .containsEntry("sveb_se", "")
        .containsEntry("v_as_v", "" + 2 * TRUTH.count(BeatClass.V));
  }

  @Test
  void answersOfTheReferencePutOtherLabelsRight() throws Exception {
    Path file = record("a");
    List<Beat> normal = TRUTH.asList().stream().map(beat -> beat.withLabel(BeatClass.N)).toList();
    Annotations.of(TRUTH.withBeats(normal)).write(folder.resolve("a.mine"));

    evaluate("--from 0 --test mine --answers 0", file);
    assertThat(scores().get("a")).containsEntry("veb_se", "0.00");
    evaluate("--from 0 --test mine --answers 2", file);
    assertThat(scores().get("a")).containsEntry("veb_se", "100.00").containsEntry("veb_fp", "0");
    assertThat(evaluate("--answers -1", file).err()).contains("answers: -1 is not a number");
  }

  @Test
  void failedRecordDoesNotStopTheOthers() throws Exception {
    Outcome outcome = evaluate("--from 0 --test atr", record("a"), folder.resolve("lost.hea"));

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("lost.hea").hasLineCount(1);
    assertThat(scores().get("lost")).containsEntry("qrs_se", "");
    assertThat(scores().get("gross"))
        .containsEntry("qrs_tp", "" + TRUTH.size())
        .containsEntry("message", "Without 1 of 2 records");
  }

  @Test
  void fileCountsOnceAndNamesakesStayApart() throws Exception {
    Path first = record("x/a");
    Path second = record("y/a");
    evaluate("--from 0 --test atr", first, first.getParent(), second);
    assertThat(scores().keySet()).containsExactly(first.toString(), second.toString(), "gross");
  }

  @Test
  void referenceMayBeABeatTableThatLeavesOutTheEnds() throws Exception {
    Path file = record("a");
    Beats middle = TRUTH.withBeats(TRUTH.asList().subList(2, TRUTH.size() - 3));
    AtomicFile.write(folder.resolve("a.beats.csv"), out -> BeatsCsv.write(middle, out));

    evaluate("--from 0 --test atr --reference beats.csv", file);
    assertThat(scores().get("a")).containsEntry("qrs_fp", "5");
    evaluate("--from 0 --test atr --reference beats.csv --annotated-only", file);
    assertThat(scores().get("a")).containsEntry("qrs_fp", "0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--test atr | 1 | Set the option 'from' to 0",
        "--from 0 --reference qrs | 1 | a.qrs doesn't exist",
        "--from -1 | 2 | from:",
        "--test-dir x | 2 | needs --test",
        "--test atr --detector chen | 2 | takes no detector",
        "--reference x/a.atr | 2 | not an extension"
      })
  void mistakeGetsOneMessage(String options, int status, String message) throws IOException {
    Outcome outcome = evaluate(options, record("a"));
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.err()).contains(message).hasLineCount(1);
  }

  @Test
  void givesTheMatricesOfBxb() throws Exception {
    Path ec57 = SharedData.get("ec57");
    evaluate("--test osea --test-dir", ec57, SharedData.get("mitdb"));

    Map<String, Map<String, String>> scores = scores();
    String[] reports = Files.readString(ec57.resolve("expected.txt")).split("for record ");
    int cells = 0;
    for (String report : List.of(reports).subList(1, reports.length)) {
      Map<String, String> row = scores.get(report.substring(0, 3));
      Matcher line = Pattern.compile("(?m)^ (\\w) \\| +(.*)$").matcher(report);
      while (line.find()) {
        String[] counts = line.group(2).split(" +");
        for (int i = 0; i < counts.length; i++, cells++) {
          String cell = line.group(1).toLowerCase(Locale.ROOT) + "_as_" + "nsvfqox".charAt(i);
          assertThat(row).containsEntry(cell, counts[i]);
        }
      }
      Matcher share =
          Pattern.compile("(\\w+) (sensitivity|positive predictivity): +([\\d.]*)").matcher(report);
      while (share.find()) {
        String kind = share.group(2).startsWith("s") ? "_se" : "_ppv";
        assertThat(row)
            .containsEntry(share.group(1).toLowerCase(Locale.ROOT) + kind, share.group(3));
      }
    }
    assertThat(cells).isEqualTo(48 * 45);
  }

  @ParameterizedTest
  @CsvSource({"gonzalez", "moraes"})
  void clusteringMethodsNeedNoReferenceLabels(String classifier) throws Exception {
    evaluate(
        "--detector pan-tompkins --classifier " + classifier,
        SharedData.get("mitdb/119.hea"),
        SharedData.get("mitdb/221.hea"),
        SharedData.get("mitdb/233.hea"));
    assertThat(Double.valueOf(scores().get("gross").get("veb_se"))).isGreaterThan(90);
    assertThat(Double.valueOf(scores().get("gross").get("veb_ppv"))).isGreaterThan(90);
  }
}
