package org.beatj.io.mat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.ChannelSet;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.StartTime;
import org.beatj.io.internal.StoredChannel;
import org.beatj.io.table.Heading;
import org.beatj.io.table.TableTiming;
import org.beatj.signal.Recording;

/**
 * Spike2's export: a structure for each channel, which holds a waveform or the times of markers.
 */
final class Spike2Mat {
  private Spike2Mat() {}

  static boolean fits(Workspace workspace) {
    return workspace.numbers.stream().anyMatch(each -> isWaveform(workspace, each));
  }

  /** The shapes of spikes are also named values, but they have codes. */
  private static boolean isWaveform(Workspace workspace, Variable values) {
    return values.name.equals("values")
        && values.width() == 1
        && values.scope != workspace.top
        && !values.scope.inArray
        && workspace.find(values.scope, "interval").isPresent()
        && workspace.find(values.scope, "title|start").isPresent()
        && !workspace.find(values.scope, "codes").isPresent();
  }

  static Recording recording(Workspace workspace) throws IOException {
    ChannelSet set = new ChannelSet();
    for (Variable variable : workspace.numbers) {
      if (isWaveform(workspace, variable)) {
        set.add(waveform(workspace, variable));
        checkTimes(workspace, variable, set);
      } else if (variable.name.equals("codes")
          && !workspace.find(variable.scope, "values").isPresent()) {
        addMarkers(workspace, variable, set);
      } else if (variable.scope.owner.equals("file") && variable.name.equals("start")) {
        double[] parts = Arrays.copyOf(variable.values(), 6);
        set.countsFrom(
            parts[0] == 0
                ? StartTime.UNKNOWN
                : StartTime.at((int) parts[3], (int) parts[4], parts[5])
                    .on((int) parts[0], (int) parts[1], (int) parts[2]));
      }
    }
    return set.recording();
  }

  private static StoredChannel waveform(Workspace workspace, Variable values) throws IOException {
    Scope scope = values.scope;
    String title = workspace.line(scope, "title");
    // A structure's name often starts with that of the source file.
    String name = title.isEmpty() ? scope.owner.replaceFirst(".*_(Ch\\d+)$", "$1") : title;
    AdcScale scale =
        values.content == Variable.Content.INTEGERS
            ? AdcScale.withOffset(
                workspace.number(scope, "scale", 1), workspace.number(scope, "offset", 0))
            : AdcScale.NONE;
    Heading heading = new Heading(name, workspace.line(scope, "units"));
    return new StoredChannel(heading.lead(1).withAlias(values.name))
        .add(
            workspace.number(scope, "start", 0),
            TableTiming.roundest(1 / workspace.number(scope, "interval", 0), 1e-9),
            values.elements.rows(),
            values.elements.column(workspace.file, 0, 0, scale));
  }

  /** An export may add each sample's time, which shows if the recorder was paused. */
  private static void checkTimes(Workspace workspace, Variable values, ChannelSet set)
      throws IOException {
    Optional<Variable> times = workspace.find(values.scope, "times");
    if (times.isPresent() && times.get().length() == values.length()) {
      long steps = values.length() - 1;
      Matrix all = times.get().elements;
      double span = all.exact(0, steps, 1)[0] - all.exact(0, 0, 1)[0];
      if (span / workspace.number(values.scope, "interval", 0) > steps * (1 + 1e-6) + 1) {
        set.warn(
            "A channel's times have gaps, and its samples are joined across them. Export it as text.");
      }
    }
  }

  private static void addMarkers(Workspace workspace, Variable codes, ChannelSet set)
      throws IOException {
    if (codes.length() > InputLimits.SEGMENTS) {
      return;
    }
    double[] times = workspace.values(codes.scope, "times");
    double[] numbers = codes.values();
    List<String> texts = workspace.lines(codes.scope, "text");
    String title = workspace.line(codes.scope, "title");
    for (int i = 0; i < Math.min(times.length, numbers.length); i++) {
      int code = (int) numbers[i];
      String key = title.equals("Keyboard") && code > ' ' ? "" + (char) code : "" + code;
      set.mark(times[i], texts.size() == times.length ? texts.get(i) : title + " " + key);
    }
  }
}
