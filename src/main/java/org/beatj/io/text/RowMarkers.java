package org.beatj.io.text;

import java.util.Arrays;
import org.beatj.io.internal.MarkerList;

/** Finds the markers among a table's rows: in columns of events, and in LabChart's comments. */
final class RowMarkers {
  private final MarkerList markers;
  private final TextColumn[] columns;
  private final String[] previous;

  /** The first cell that may be a comment. Without its header, an export has them past the rest. */
  private final int comments;

  RowMarkers(Table table) {
    columns = table.columns.stream().filter(column -> column.marks).toArray(TextColumn[]::new);
    markers = table.description.markers;
    previous = new String[columns.length];
    Arrays.fill(previous, "");
    comments = table.labChart.isPresent() ? 1 : table.columns.size();
  }

  /**
   * A value that rows repeat is one marker. A number is told by its column's name, and 0 is none.
   */
  void follow(Cells cells, long row) {
    for (int i = 0; i < columns.length; i++) {
      if (!cells.holds(columns[i].index, previous[i])) {
        String text = cells.text(columns[i].index);
        previous[i] = text;
        double number = DecimalMark.EITHER.read(text);
        if (number == CellReader.INVALID) {
          markers.add(row, text);
        } else if (Math.abs(number) > 0) {
          markers.add(row, columns[i].heading.name() + " " + text);
        }
      }
    }
    for (int i = comments; i < cells.count; i++) {
      if (!cells.isBlank(i) && cells.line[cells.starts[i]] == '#') {
        // Each comment starts with # and its channel, or * for all.
        String rest =
            new String(cells.line, cells.starts[i], cells.ends[cells.count - 1] - cells.starts[i]);
        Arrays.stream(rest.split("(^|\\s)#(\\*|\\d+)(\\s|$)"))
            .forEach(text -> markers.add(row, text));
        return;
      }
    }
  }
}
