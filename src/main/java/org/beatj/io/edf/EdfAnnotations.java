package org.beatj.io.edf;

import org.beatj.io.internal.MarkerList;
import org.beatj.io.internal.Texts;
import org.beatj.signal.Recording;

/**
 * The annotations of EDF+ and BDF+. Each list of them has an onset, perhaps a duration, and texts.
 * The file's first list gives the time of the first sample.
 */
final class EdfAnnotations {
  private static final byte END_OF_TEXT = 20;
  private static final byte BEFORE_DURATION = 21;
  private static final int LONGEST_ONSET = 64;

  private final MarkerList markers = new MarkerList();
  private double firstOnset = Double.NaN;

  /** Reads an annotation signal's part of one data record. */
  void read(byte[] bytes, int start, int end) {
    int onsetAt = start;
    int onsetEnd = -1;
    int textAt = -1;
    for (int at = start; at < end; at++) {
      if (bytes[at] == 0) {
        onsetAt = at + 1;
        onsetEnd = -1;
        textAt = -1;
      } else if (bytes[at] == END_OF_TEXT || bytes[at] == BEFORE_DURATION) {
        onsetEnd = onsetEnd < 0 ? at : onsetEnd;
        if (textAt >= 0 && (at > textAt || Double.isNaN(firstOnset))) {
          add(
              Texts.field(bytes, onsetAt, Math.min(LONGEST_ONSET, onsetEnd - onsetAt)),
              Texts.field(bytes, textAt, at - textAt));
        }
        textAt = bytes[at] == END_OF_TEXT ? at + 1 : -1;
      }
    }
  }

  private void add(String onset, String text) {
    double seconds = Texts.number(onset);
    if (Double.isNaN(firstOnset)) {
      firstOnset = text.isEmpty() ? seconds : 0;
    }
    markers.add(seconds, text);
  }

  /** Returns a recording with its markers and start. The rate is the file's own. */
  Recording addTo(Recording recording, EdfHeader header, double rate) {
    double first = Double.isFinite(firstOnset) ? firstOnset : 0;
    return header
        .start
        .plus(first)
        .addTo(markers.addTo(recording, onset -> Math.round((onset - first) * rate)));
  }
}
