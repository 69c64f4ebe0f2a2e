package org.beatj.span;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.io.sheet.UserTable;

/** Reads a table of spans, and refuses it with the line and the cause if anything is wrong. */
final class SpanTableReader {
  /** The columns that BeatJ knows, with their spellings in letters alone. The first is the best. */
  private enum Field {
    FILE("file", "filename"),
    NAME("name", "span", "phase"),
    START("starts", "startsec", "startseconds", "start", "froms", "from"),
    END("ends", "endsec", "endseconds", "end", "tos", "to", "stops", "stop"),
    START_MARKER("startmarker", "frommarker"),
    END_MARKER("endmarker", "tomarker"),
    START_CLOCK("startclock", "fromclock"),
    END_CLOCK("endclock", "toclock");

    private final List<String> spellings;

    Field(String... spellings) {
      this.spellings = Arrays.asList(spellings);
    }
  }

  private final UserTable table;
  private final Map<Field, Integer> places;
  private final List<Integer> ownPlaces = new ArrayList<>();
  private final SpreadsheetSeconds seconds;

  private SpanTableReader(UserTable table) {
    this.table = table;
    places = places(table.headings());
    for (int i = 0; i < table.headings().size(); i++) {
      int column = i;
      boolean used =
          !table.headings().get(i).isEmpty()
              || table.rows().values().stream().anyMatch(row -> !cell(row, column).isEmpty());
      if (used && !places.containsValue(i)) {
        ownPlaces.add(i);
      }
    }
    List<String> times = new ArrayList<>();
    for (List<String> row : table.rows().values()) {
      times.add(cell(row, Field.START));
      times.add(cell(row, Field.END));
    }
    seconds = new SpreadsheetSeconds(times, table.separator());
  }

  static SpanTable read(Path file) {
    Optional<UserTable> table = UserTable.read(file, SpanTableReader::isHeader);
    if (!table.isPresent()) {
      throw new BeatJException(
          file
              + " is no table of spans. It needs the columns name, start_s and end_s, or in place of"
              + " those two start_marker and end_marker, or start_clock and end_clock.");
    }
    if (table.get().rows().isEmpty()) {
      throw new BeatJException(file + " has no spans below its headings.");
    }
    return new SpanTableReader(table.get()).table(file);
  }

  private static boolean isHeader(List<String> cells) {
    Set<Field> found = places(cells).keySet();
    return found.contains(Field.NAME)
        && (found.contains(Field.START)
            || found.contains(Field.START_MARKER)
            || found.contains(Field.START_CLOCK))
        && (found.contains(Field.END)
            || found.contains(Field.END_MARKER)
            || found.contains(Field.END_CLOCK));
  }

  private static Map<Field, Integer> places(List<String> headings) {
    List<String> spelled =
        headings.stream().map(SpanTableReader::letters).collect(Collectors.toList());
    Map<Field, Integer> places = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      field.spellings.stream()
          .filter(spelled::contains)
          .findFirst()
          .ifPresent(spelling -> places.put(field, spelled.indexOf(spelling)));
    }
    return places;
  }

  private static String letters(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[\\s_()\\[\\]./\"-]", "");
  }

  private SpanTable table(Path file) {
    List<String> ownHeadings = new ArrayList<>();
    for (int place : ownPlaces) {
      String heading = table.headings().get(place);
      if (places.values().stream()
          .anyMatch(i -> letters(table.headings().get(i)).equals(letters(heading)))) {
        throw new BeatJException(file + ": Two columns are named " + heading + ".");
      }
      ownHeadings.add(heading.isEmpty() ? "column_" + (place + 1) : heading);
    }
    List<SpanTable.Entry> entries = new ArrayList<>();
    table
        .rows()
        .forEach(
            (line, row) -> {
              try {
                entries.add(entry(line, row));
              } catch (UsageException e) {
                throw new BeatJException(file + ", line " + line + ": " + e.getMessage(), e);
              }
            });
    return new SpanTable(ownHeadings, entries);
  }

  private SpanTable.Entry entry(int line, List<String> row) {
    if (row.size() > table.headings().size()) {
      throw new UsageException(
          ("It has " + row.size() + " cells under " + table.headings().size() + " headings.")
              + " A cell that holds the separator needs quotes.");
    }
    SpanRule rule =
        new SpanRule(
            cell(row, Field.NAME),
            bound(row, Field.START, Field.START_MARKER, Field.START_CLOCK),
            bound(row, Field.END, Field.END_MARKER, Field.END_CLOCK));
    List<String> own = ownPlaces.stream().map(i -> cell(row, i)).collect(Collectors.toList());
    return new SpanTable.Entry(line, cell(row, Field.FILE), rule, own);
  }

  private SpanBound bound(List<String> row, Field time, Field marker, Field clock) {
    String text = cell(row, time);
    return new SpanBound(
        text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(seconds.parse(text)),
        cell(row, marker),
        cell(row, clock));
  }

  private String cell(List<String> row, Field field) {
    return cell(row, places.getOrDefault(field, row.size()));
  }

  private static String cell(List<String> row, int place) {
    return place < row.size() ? row.get(place) : "";
  }
}
