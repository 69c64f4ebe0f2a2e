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
  private static final int LONGEST_LINE = 256;

  /** Past so many parts of a file, its arrays of cells and structures are passed over. */
  private static final int MAX_BEFORE_ARRAY = 100_000;

  final Path file;
  final Scope top = new Scope();
  final List<Variable> numbers = new ArrayList<>();
  final List<Variable> texts = new ArrayList<>();

  private final Map<Scope, List<Variable>> scopes = new HashMap<>();

  /** What was sought before, since each of a structure's fields may ask for the same other. */
  private final Map<Scope, Map<String, Optional<Variable>>> found = new HashMap<>();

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

  Optional<Variable> find(Scope scope, String pattern) {
    return found
        .computeIfAbsent(scope, key -> new HashMap<>())
        .computeIfAbsent(
            pattern,
            key ->
                scopes.getOrDefault(scope, Collections.emptyList()).stream()
                    .filter(each -> each.width() > 0 && each.isNamed(pattern))
                    .findFirst());
  }

  /** Returns the numbers of a small variable, or none. */
  double[] values(Scope scope, String pattern) throws IOException {
    Optional<Variable> variable = find(scope, pattern);
    return variable.isPresent() ? variable.get().values() : new double[0];
  }

  /** Returns a variable's first number, or a fallback. */
  double number(Scope scope, String pattern, double fallback) throws IOException {
    double[] values = values(scope, pattern);
    return values.length > 0 ? values[0] : fallback;
  }

  /** Returns the rows of a variable of text, or none. */
  List<String> lines(Scope scope, String pattern) throws IOException {
    Optional<Variable> variable = find(scope, pattern);
    return variable.isPresent() && variable.get().content == Variable.Content.TEXT
        ? variable.get().lines()
        : Collections.emptyList();
  }

  /** Returns a variable that is one short row of text, or an empty string. */
  String line(Scope scope, String pattern) throws IOException {
    boolean brief =
        find(scope, pattern)
            .filter(each -> each.rows == 1 && each.columns <= LONGEST_LINE)
            .isPresent();
    return brief ? lines(scope, pattern).stream().findFirst().orElse("") : "";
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
