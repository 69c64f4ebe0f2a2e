package org.beatj.io.biopac;

import static org.beatj.io.internal.SampleType.INT32;
import static org.beatj.io.internal.SampleType.INT64;
import static org.beatj.io.internal.SampleType.UINT16;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.beatj.io.internal.ReadAhead;
import org.beatj.io.internal.StartTime;
import org.beatj.signal.Marker;

/** The event markers, among which are the starts of the segments that were appended. */
final class AcqMarkers {
  private static final int FIRST_WITH_SELECTION = 36;
  private static final int FIRST_LONGER = 121;
  private static final int FIRST_WITH_DATES = 128;
  private static final int MOST = 200_000;

  /** The markers, at ticks of the graph's rate. */
  final List<Marker> markers = new ArrayList<>();

  /** The moment at which each segment began, by its first tick. */
  final TreeMap<Long, StartTime> segments = new TreeMap<>();

  /** Whether all markers could be read. */
  boolean whole = true;

  private final ReadAhead in;
  private final int revision;

  /** The tick of the first sample, which is below 0 in some converted files. */
  private long origin;

  AcqMarkers(ReadAhead in, int revision, long start) throws IOException {
    this.in = in;
    this.revision = revision;
    try {
      long count = in.whole(INT32, start + 4);
      long position = start + 8;
      for (int i = 0; i < Math.min(count, MOST); i++) {
        position = revision < AcqHeader.VERSION_4 ? readOld(position) : readNew(position, i);
      }
    } catch (EOFException e) {
      whole = false;
    }
    segments.putIfAbsent(0L, StartTime.UNKNOWN);
  }

  private long readOld(long at) throws IOException {
    boolean selectable = revision >= FIRST_WITH_SELECTION;
    long lengthAt = at + (selectable ? 10 : 8);
    int length = (int) in.whole(UINT16, lengthAt);
    String text = in.text(lengthAt + 2, length);
    add(in.whole(INT32, at), text, text.matches("Segment \\d+.*"), StartTime.UNKNOWN);
    return lengthAt + 2 + length + (selectable ? 1 : 0);
  }

  /** The first entry is only a pattern for new markers. */
  private long readNew(long at, int index) throws IOException {
    long lengthAt = at + (revision >= FIRST_WITH_DATES ? 30 : revision >= FIRST_LONGER ? 22 : 14);
    int length = (int) in.whole(UINT16, lengthAt);
    if (index > 0) {
      String type = in.text(at + 10, 4);
      String text = in.text(lengthAt + 2, length);
      double made = revision >= FIRST_WITH_DATES ? in.number(INT64, at + 14) / 1000 : Double.NaN;
      add(
          in.whole(INT32, at),
          text.isEmpty() ? type : text,
          type.equals("apnd"),
          StartTime.ofUnixSeconds(made));
    }
    return lengthAt + 2 + length;
  }

  private void add(long tick, String text, boolean startsSegment, StartTime made) {
    if (startsSegment && markers.isEmpty()) {
      origin = Math.min(0, tick);
    }
    if (startsSegment && tick >= origin) {
      segments.putIfAbsent(tick - origin, made);
    }
    markers.add(new Marker(tick - origin, text.substring(0, Math.min(text.length(), 200))));
  }
}
