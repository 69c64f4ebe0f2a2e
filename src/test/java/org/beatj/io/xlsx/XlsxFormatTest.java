package org.beatj.io.xlsx;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the reader, and writes a workbook for other tests. */
public class XlsxFormatTest {
  private static final String HEADER =
      "<row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c></row>";

  @TempDir Path folder;

  /** Returns a workbook with a clock and an ECG. */
  public static byte[] sample() throws IOException {
    return book(rows(20, i -> "<c r='B'><v>" + i / 250.0 + "</v></c><c><v>" + i % 7 + "</v></c>"));
  }

  private static String rows(int count, IntFunction<String> cells) {
    return HEADER
        + IntStream.range(0, count)
            .mapToObj(i -> "<row>" + cells.apply(i) + "</row>")
            .collect(Collectors.joining());
  }

  /** Returns a workbook with a sheet of notes, and then one of these rows. */
  private static byte[] book(String rows) throws IOException {
    Map<String, String> parts =
        Map.of(
            "_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Type='x/worksheet' Target='notes.xml'/>"
                + "<Relationship Id='b' Type='x/worksheet' Target='/xl/data.xml'/>"
                + "<Relationship Id='c' Type='x/sharedStrings' Target='strings.xml'/>"
                + "<Relationship Id='d' Type='x/styles' Target='styles.xml'/></Relationships>",
            "workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='Jane' r:id='a'/><sheet name='Data' r:id='b'/></sheets></workbook>",
            "strings.xml",
            "<sst><si><t>Time</t></si><si><r><rPr/><t>ECG </t></r><r><t>(mV)</t></r><rPh><t>x</t></rPh></si></sst>",
            "styles.xml",
            "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='yyyy-mm-dd hh:mm:ss.000'/>"
                + "<numFmt numFmtId='165' formatCode='0.0 &quot;hertz&quot;'/><numFmt numFmtId='166' formatCode='[s].000'/></numFmts>"
                + "<cellXfs><xf numFmtId='165'/><xf numFmtId='164'/><xf numFmtId='166'/><xf numFmtId='33'/></cellXfs></styleSheet>",
            "notes.xml",
            "<worksheet><row><c t='inlineStr'><is><t>Jane Doe</t></is></c></row></worksheet>",
            "data.xml",
            "<x:worksheet xmlns:x='x' xmlns='x'><sheetData>" + rows + "</sheetData></x:worksheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : new TreeMap<>(parts).entrySet()) {
        ZipEntry entry = new ZipEntry("xl/" + part.getKey());
        entry.setTime(1_700_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private Path file(String rows) throws IOException {
    return Files.write(folder.resolve("r.xlsx"), book(rows));
  }

  @Test
  void largestSheetIsReadAsATable() throws IOException {
    String[] cells = {
      "<c><v>995</v></c>",
      "<c><f>A1</f><v>1.024</v></c>",
      "<c t='e'><v>#REF!</v></c>",
      "<c t='str'><v>3</v></c>",
      "",
      "<c><v>-2</v></c>"
    };
    Recording recording =
        Recordings.open(file(rows(6, i -> "<c r='B'><v>" + 4 * i + "E-3</v></c>" + cells[i])));
    assertThat(recording).hasToString("6 samples at 250.0 Hz of [ECG (mV)]");
    assertSamples(recording, new float[] {995, 1.024f, NaN, 3, NaN, -2});
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void cellsShownAsDatesAreAClock() throws IOException {
    Recording recording =
        Recordings.open(
            file(
                rows(
                    600,
                    i ->
                        "<c r='B' s='1'><v>"
                            + (45_292.25 + i / 500.0 / 86_400)
                            + "</v></c><c><v>1</v></c>")));
    assertThat(recording.rate()).isEqualTo(500);
    assertThat(recording.startDate()).contains(LocalDate.of(2024, 1, 1));
    assertThat(recording.startTime()).contains(LocalTime.of(6, 0));
  }

  @Test
  void shortListsAndLockFilesAreNoRecordingsOfAFolder() throws IOException {
    Path ecg = file(rows(600, i -> "<c><v>1</v></c>"));
    Files.write(folder.resolve("subjects.xlsx"), sample());
    Files.writeString(folder.resolve("~$r.xlsx"), "Jane");
    assertThat(Recordings.list(folder)).containsExactly(ecg);
  }

  @Test
  void bombsAndDamageAreRefused() throws IOException {
    assertRefused(file("<row>" + " ".repeat(33 << 20) + "</row>"), "when unpacked");
    assertRefused(file(HEADER + "<row r='2000000000'/>"), "rows", "limit");
    assertRefused(file(HEADER + "<row><c r='ZZZ1'><v>1</v></c></row>"), "columns", "limit");
    assertRefused(file(HEADER + "<row><c t='s'><v>9</v></c></row>"), "damaged");
    assertRefused(
        Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(sample(), 500)), "cut short");
  }

  @Test
  void elapsedSecondsAndEastAsianTimesAreAClock() throws IOException {
    for (String cell : new String[] {"<c r='B' s='2'><v>", "<c r='B' s='3'><v>"}) {
      Path file = file(rows(50, i -> cell + i / 250.0 / 86_400 + "</v></c><c><v>1</v></c>"));
      assertThat(Recordings.open(file).rate()).isEqualTo(250);
    }
  }
}
