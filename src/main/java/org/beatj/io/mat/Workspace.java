package org.beatj.io.mat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.SampleType;
import org.beatj.signal.Recording;

/** The variables of a file. */
final class Workspace {
  private static final int MAX_ELEMENTS = 1_000_000;

  /** Past so many parts of a file, its arrays of cells and structures are passed over. */
  private static final int MAX_BEFORE_ARRAY = 100_000;

  final Path file;
  final Scope top = new Scope();
  final List<Variable> numbers = new ArrayList<>();
  final List<Variable> texts = new ArrayList<>();

  private final Map<Scope, List<Variable>> scopes = new HashMap<>();
  private int elements;
  private boolean cut;

  Workspace(Path file) {
    this.file = file;
  }

  /** PhysioNet's files keep WFDB's code for a missing sample in their one variable, val. */
  static SampleType typeOf(String name, SampleType stored) {
    return stored == SampleType.INT16 && name.equals("val") ? SampleType.INT16_OR_MISSING : stored;
  }

  void add(Variable variable) {
    boolean text = variable.content == Variable.Content.TEXT;
    if (text || variable.width() > 0 && variable.elements.rows() > 0) {
      (text ? texts : numbers).add(variable);
      scopes.computeIfAbsent(variable.scope, scope -> new ArrayList<>()).add(variable);
    }
  }

  void countElement() {
    InputLimits.check(++elements, MAX_ELEMENTS, "parts");
  }

  /** Returns whether an array is read. One with more elements than there can be leads is not. */
  boolean enters(long count) {
    return count <= InputLimits.LEADS && elements < MAX_BEFORE_ARRAY;
  }

  void noteCut() {
    cut = true;
  }

  boolean isCut() {
    return cut;
  }

  /** Returns the variables that lie directly in a scope. */
  List<Variable> in(Scope scope) {
    return scopes.getOrDefault(scope, Collections.emptyList());
  }

  Optional<Variable> find(Scope scope, String pattern) {
    return in(scope).stream().filter(each -> each.width() > 0 && each.isNamed(pattern)).findFirst();
  }

  /** Returns the numbers of a small variable, or none. */
  double[] values(Scope scope, String pattern) throws IOException {
    Optional<Variable> found = find(scope, pattern);
    return found.isPresent() ? found.get().values() : new double[0];
  }

  /** Returns a variable's first number, or a fallback. */
  double number(Scope scope, String pattern, double fallback) throws IOException {
    double[] values = values(scope, pattern);
    return values.length > 0 ? values[0] : fallback;
  }

  /** Returns the rows of a variable of text, or none. */
  List<String> lines(Scope scope, String pattern) throws IOException {
    Optional<Variable> found = find(scope, pattern);
    return found.isPresent() && found.get().content == Variable.Content.TEXT
        ? found.get().lines()
        : Collections.emptyList();
  }

  /** Returns the first row of a variable of text, or an empty string. */
  String line(Scope scope, String pattern) throws IOException {
    return lines(scope, pattern).stream().findFirst().orElse("");
  }

  Recording recording(OptionalDouble rate) throws IOException {
    Recording recording;
    if (LabChartMat.fits(this)) {
      recording = new LabChartMat(this).recording();
    } else if (Spike2Mat.fits(this)) {
      recording = Spike2Mat.recording(this);
    } else {
      recording = new MatTable(this).recording(rate);
    }
    return recording.withWarnings(
        cut ? Collections.singletonList("The file is cut short.") : Collections.emptyList());
  }
}
