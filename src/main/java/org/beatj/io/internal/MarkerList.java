package org.beatj.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleToLongFunction;
import org.beatj.signal.Marker;
import org.beatj.signal.Recording;

/** Gathers the markers of a file, each at a time or row whose sample is known only at the end. */
public final class MarkerList {
  private static final int MOST = 100_000;
  private static final int LONGEST = 200;

  private final List<Double> places = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private boolean overflowed;

  /** Adds a marker, unless its text is blank or its place is no number. */
  public void add(double place, String text) {
    String shown = Texts.printable(text.substring(0, Math.min(text.length(), LONGEST)));
    if (!shown.isEmpty() && Double.isFinite(place)) {
      overflowed = texts.size() == MOST;
      if (!overflowed) {
        places.add(place);
        texts.add(shown);
      }
    }
  }

  /** Returns a recording with these markers, at the samples that their places stand for. */
  public Recording addTo(Recording recording, DoubleToLongFunction sample) {
    List<Marker> markers = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      markers.add(new Marker(sample.applyAsLong(places.get(i)), texts.get(i)));
    }
    return recording
        .withMarkers(markers)
        .withWarnings(
            overflowed
                ? Collections.singletonList("Only the first " + MOST + " markers are read.")
                : Collections.emptyList());
  }
}
