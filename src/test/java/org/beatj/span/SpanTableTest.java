package org.beatj.span;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.beat.Beats;
import org.beatj.signal.Lead;
import org.beatj.signal.Marker;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpanTableTest {
  /** Two days from 06:00 at 10 Hz, with two doses that are each washed out. */
  private static final Recording DAYS =
      new Recording(10, 1_728_000, List.of(new Lead("I", "mV")), (start, count, block) -> {})
          .withStart(null, LocalTime.of(6, 0))
          .withMarkers(
              List.of(
                  new Marker(1000, "Dose 1"),
                  new Marker(3000, "wash"),
                  new Marker(5000, "Dose 2"),
                  new Marker(9000, "wash")));

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private SpanTable read(String text, String charset) throws IOException {
    return SpanTable.read(
        Files.writeString(folder.resolve("t.csv"), text, Charset.forName(charset)));
  }

  /** Returns the seconds of the spans of a row, as start-end. */
  private String spans(String row, Recording recording) throws IOException {
    SpanTable table =
        read("name,start_s,end_s,start_marker,end_marker,start_clock,end_clock\nx," + row, "UTF-8");
    Beats none = new Beats(10, recording.length(), List.of(), List.of());
    Beats found = new RecordingSpans(recording, none, table.entries(), 0, warnings::add).beats();
    return String.join(
        " ",
        found.spans().stream().map(span -> span.start() / 10 + "-" + span.end() / 10).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,start_s,end_s,dose\nµ,0.5,1200,1 mg\n",
        "sep=;\r\nNAME;Start (s);End (s);dose;;\r\n;;;;;\r\nµ;0,5;1.200,0;1 mg;;\r\n",
        "My study\n\ndose\tend_s\tname\tstart_s\n# rats\n1 mg\t0:20:00\t µ \t,5",
        "\"name\",\"start_s\",\"end_s\",\"dose\"\r\"µ\",\"0,5\",1.2E+03,\"1\rmg\"\r",
        "name|start|end|dose\nµ|0.5 s|1 200|1 mg"
      })
  void tableIsReadAsSpreadsheetsSaveIt(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "windows-1252")) {
      SpanTable table = read(text, charset);
      SpanTable.Entry entry = table.entries().get(0);
      assertThat(table.ownHeadings()).containsExactly("dose");
      assertThat(table.entries()).hasSize(1);
      assertThat(entry.own).containsExactly("1 mg");
      assertThat(entry.rule.spansIn(DAYS, warnings::add)).hasToString("[µ[5, 12000)]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,5,2|must end after it starts",
        "a,19:00,|start_clock",
        "a,0,five|no number of seconds",
        "a,0,\"1,200\"|decimals or thousands",
        "a,0,1,5|4 cells under 3 headings",
        ",0,5|needs a name",
        "\"a,0,5|never closed"
      })
  void wrongRowIsRefusedWithItsLine(String row, String cause) {
    assertThatThrownBy(() -> read("name,start_s,end_s\n" + row, "UTF-8"))
        .isInstanceOf(BeatJException.class)
        .hasMessageContainingAll("t.csv, line 2", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "name,start_min,end_min\na,0,5", "name,start_s,duration_s\na,0,5"})
  void tableWithoutBothEndsIsRefused(String text) {
    assertThatThrownBy(() -> read(text, "UTF-8")).hasMessageContaining("is no table of spans");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "60,|60-172800",
        "-60,0,dose 2|440-500",
        ",,Dose*,wash|100-300 500-900",
        "30,-10,Dose 1,wash|130-290",
        ",,,Dose 2|0-500",
        ",,,,19:00,7:00 AM|0-3600 46800-90000 133200-172800",
        ",,,,07:00:00,19:00|3600-46800 90000-133200",
        ",,,,6:00,6:00|0-86400 86400-172800",
        ",600,,,24:00|64800-65400 151200-151800",
        ",,Dose 2,,,07:00|500-3600"
      })
  void spansRunFromMarkersAndOverPhasesOfTheDay(String row, String seconds) throws IOException {
    assertThat(spans(row, DAYS)).isEqualTo(seconds);
    assertThat(warnings).isEmpty();
  }

  @Test
  void whatARecordingLacksIsReported() throws IOException {
    assertThat(spans(",,saline", DAYS)).isEmpty();
    assertThat(spans(",,wash,Dose*", DAYS)).isEqualTo("300-500");
    assertThat(spans(",,,,19:00,07:00", DAYS.withStart(null, null))).isEmpty();
    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("no marker 'saline', but 'Dose 1', 'wash'"),
            second ->
                assertThat(second).contains("No marker of its end follows its start at 900 s"),
            third -> assertThat(third).contains("doesn't give its time of day"));
  }

  @Test
  void wildcardsStayInsideAName() throws IOException {
    SpanTable table = read("file,name,start_s,end_s\n*1*,a\nWeek1\\*,b\nrat?,c\n,d", "UTF-8");
    assertThat(table.entriesFor(List.of("week1/rat2", "rat2")))
        .extracting(entry -> entry.rule.name())
        .containsExactly("b", "c", "d");
  }
}
