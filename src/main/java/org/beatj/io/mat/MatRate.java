package org.beatj.io.mat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.beatj.io.table.TableTiming;
import org.beatj.io.table.Units;
import org.beatj.text.Words;

/** The sampling rate that a file's variables state for its main one. The nearest of them count. */
final class MatRate {
  private static final String RATE =
      "(e[ck]g)?(fs|sf|sr|srate|sfreq|hz|fsamp(le)?|freq(uency)?|rate"
          + "|sampl(e|es|ing)?(rate|freq(uency)?|persecond))(hz|e[ck]g)?";
  private static final String STEP = "dt|ts|isi|(sampl(e|ing))?interval";

  /** NeuroKit and others call the heart rate so. */
  private static final String MAYBE_HEART_RATE = "e[ck]grate";

  /** Below this, such a variable is surely no sampling rate. */
  private static final double SLOWEST = 100;

  /** The rate in Hz, or NaN if none is stated or two disagree. */
  final double rate;

  private final Workspace workspace;
  private double doubtful = Double.NaN;

  /** Finds the rate. A structure with another signal in it states that one's rate. */
  MatRate(Workspace workspace, Variable main, Predicate<Variable> isOtherSignal)
      throws IOException {
    this.workspace = workspace;
    Set<Scope> others = new HashSet<>();
    for (Variable variable : workspace.numbers) {
      if (!variable.scope.contains(main.scope) && isOtherSignal.test(variable)) {
        others.add(variable.scope);
      }
    }
    List<Variable> stating = new ArrayList<>();
    for (Variable variable : workspace.numbers) {
      if (variable.isNamed(MAYBE_HEART_RATE)) {
        doubtful = variable.scalar() >= SLOWEST ? variable.scalar() : doubtful;
      } else if (!others.contains(variable.scope) && value(variable) > 0) {
        stating.add(variable);
      }
    }
    double stated = stating.isEmpty() ? doubtful : agreed(stating, main.scope);
    rate = doubtful > stated ? Double.NaN : stated;
    doubtful = stating.isEmpty() ? doubtful : Double.NaN;
  }

  private double agreed(List<Variable> stating, Scope scope) throws IOException {
    Comparator<Variable> nearer =
        Comparator.comparing((Variable each) -> !each.isNamed(".*e[ck]g.*"))
            .thenComparingInt(each -> scope.distance(each.scope));
    Variable best = Collections.min(stating, nearer);
    for (Variable other : stating) {
      if (nearer.compare(other, best) == 0 && Math.abs(value(other) / value(best) - 1) > 1e-3) {
        return Double.NaN;
      }
    }
    return value(best);
  }

  private double value(Variable variable) throws IOException {
    if (variable.isNamed(RATE)) {
      return variable.scalar();
    }
    if (variable.length() > 1 || !variable.isNamed(STEP)) {
      return Double.NaN;
    }
    String unit = workspace.line(variable.scope, "isiunits");
    double seconds = variable.scalar() * (unit.isEmpty() ? 1 : Units.seconds(unit));
    // Without a unit, a step of 4 could be meant in ms.
    return seconds < 0.05 ? TableTiming.roundest(1 / seconds, 1e-7) : Double.NaN;
  }

  /** Returns the warning for a rate that could be the heart's. */
  Optional<String> doubt() {
    return doubtful > 0
        ? Optional.of(
            "The ECG's rate of " + Words.plain(doubtful) + " is taken as the sampling rate.")
        : Optional.empty();
  }
}
