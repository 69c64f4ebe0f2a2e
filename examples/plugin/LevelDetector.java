package org.example;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.detect.Detector;
import org.beatj.method.MethodContext;
import org.beatj.method.Option;
import org.beatj.signal.Recording;
import org.scijava.plugin.Plugin;

/**
 * A detector in a jar of its own: a beat is the top of each stretch above a fixed level. The
 * annotation is all that BeatJ needs to offer it in every dialog and option.
 *
 * <pre>
 * javac -cp beatj.jar -processorpath beatj.jar --release 8 -d classes LevelDetector.java
 * jar cf level-detector.jar -C classes .
 * </pre>
 */
@Plugin(type = Detector.class)
public final class LevelDetector implements Detector {
  private static final Option<Double> LEVEL =
      Option.number("level_height", "Level, in the lead's unit", 0.7, -1e6, 1e6);
  private static final int BLOCK = 1 << 16;

  @Override
  public String key() {
    return "level";
  }

  @Override
  public String description() {
    return "Marks the top of each stretch in which the first lead is above a level.";
  }

  @Override
  public List<Option<?>> options() {
    return Collections.singletonList(LEVEL);
  }

  @Override
  public Beats detect(Recording recording, MethodContext context) {
    double level = context.get(LEVEL);
    List<Beat> beats = new ArrayList<>();
    long top = -1;
    double height = level;
    // Reading in blocks keeps a day's recording out of memory. Samples past the end are NaN.
    for (long start = 0; start <= recording.length(); start += BLOCK) {
      float[] samples = recording.read(0, start, BLOCK);
      for (int i = 0; i < BLOCK; i++) {
        if (samples[i] > height) {
          top = start + i;
          height = samples[i];
        } else if (top >= 0 && !(samples[i] > level)) {
          beats.add(new Beat(top, BeatClass.Q));
          top = -1;
          height = level;
        }
      }
      // This moves the progress bar, and lets the user stop with Escape.
      context.progress().report((double) start / recording.length());
    }
    return new Beats(recording.rate(), recording.length(), beats, Collections.emptyList());
  }
}
