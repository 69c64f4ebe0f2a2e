package org.beatj.io.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.MarkerList;
import org.beatj.io.internal.StartTime;
import org.beatj.io.table.Heading;

/** What the lines before a table say of it. The readers of each kind of header fill it in. */
final class Description {
  /** The headings of the columns. If they are too few, they belong to the last columns. */
  List<Heading> headings = Collections.emptyList();

  /** The columns that the header shows to be no leads. */
  final Set<Integer> ignored = new HashSet<>();

  /** The scales of the columns that are not yet in their heading's unit. */
  final Map<Integer, AdcScale> scales = new HashMap<>();

  /** The rate in Hz, or NaN. */
  double rate = Double.NaN;

  /** The only frequency that the header mentions without saying of what, or NaN. */
  double mentionedRate = Double.NaN;

  StartTime start = StartTime.UNKNOWN;

  /** The value that stands for a missing sample. */
  double missing = Double.NaN;

  /** The unit of every lead whose heading gives none, or an empty string. */
  String voltage = "";

  /** The lines of names and units, which may come again among the rows. */
  final Set<String> headingLines = new HashSet<>();

  /** The markers, at rows. */
  final MarkerList markers = new MarkerList();

  final List<String> warnings = new ArrayList<>();
}
