package org.beatj.io.mat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.MarkerList;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleType;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Role;
import org.beatj.io.table.Steps;
import org.beatj.io.table.TableTiming;
import org.beatj.io.table.Units;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;

/**
 * The variables of a file, and the recording among them. The main variable is the longest, or the
 * longest that is named as an ECG. It and all others of its length are the columns of a table.
 */
final class Workspace {
  private static final int MAX_ELEMENTS = 200_000;
  private static final int PROBE_ROWS = 1000;
  private static final String RATE =
      "(e[ck]g)?(fs|sf|sr|srate|sfreq|hz|fsamp(le)?|freq(uency)?|rate"
          + "|sampl(e|ing)?(rate|freq(uency)?))(hz|e[ck]g)?";

  private final Path file;
  private final List<Variable> numbers = new ArrayList<>();
  private final List<Variable> texts = new ArrayList<>();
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
    if (variable.width() > 0 && variable.elements.rows() > 0) {
      (variable.text ? texts : numbers).add(variable);
    }
  }

  void countElement() {
    InputLimits.check(++elements, MAX_ELEMENTS, "parts");
  }

  void noteCut() {
    cut = true;
  }

  Recording recording(OptionalDouble rate) throws IOException {
    Variable main = main();
    long rows = main.samples().rows();
    TableTiming timing = new TableTiming(file, rows, rate);
    timing.unknownBecause("The file has no variable that gives the rate, such as fs or time.");
    timing.stated(statedRate());
    List<Lead> leads = new ArrayList<>();
    List<Integer> chosen = new ArrayList<>();
    List<Matrix> matrices = new ArrayList<>();
    int columns = 0;
    boolean clocked = false;
    for (Variable variable : numbers) {
      if (variable.length() == main.length()) {
        InputLimits.check(columns + variable.width(), InputLimits.LEADS, "leads");
        Matrix matrix = variable.samples();
        matrices.add(matrix);
        List<Heading> headings = headings(variable, variable == main);
        for (int i = 0; i < matrix.columns(); i++, columns++) {
          Heading heading = headings.get(i);
          Role role = Role.of(heading, matrix.exact(i, 0, (int) Math.min(rows, PROBE_ROWS)));
          if (role == Role.LEAD) {
            leads.add(lead(variable, heading, leads.size() + 1));
            chosen.add(columns);
          } else if (role == Role.CLOCK && !clocked) {
            timing.clock(steps(matrix, i), Units.seconds(heading.unit()));
            clocked = true;
          }
        }
      }
    }
    if (leads.isEmpty()) {
      throw new BeatJException("The longest variable, " + main.name + ", is no signal.");
    }
    return timing
        .recording(leads, source(matrices, chosen, columns), new MarkerList())
        .withWarnings(
            cut ? Collections.singletonList("The file is cut short.") : Collections.emptyList());
  }

  private Variable main() {
    if (find(numbers, "datastart").filter(starts -> starts.length() > 1).isPresent()) {
      throw new BeatJException(
          "LabChart has joined several channels or blocks in one vector here. Export them as text.");
    }
    Comparator<Variable> better =
        Comparator.comparing((Variable each) -> each.isNamed(".*e[ck]g.*") && each.length() > 500)
            .thenComparingLong(Variable::length)
            .thenComparing(each -> !Heading.parse(each.name).isTime());
    Variable main =
        numbers.stream()
            .filter(each -> each.length() > 1)
            .max(better)
            .orElseThrow(
                () ->
                    new BeatJException(
                        (cut ? "The file is cut short, and" : "The file")
                            + " has no real vector or matrix outside cell arrays and tables."));
    InputLimits.check(main.width(), InputLimits.LEADS, "leads");
    return main;
  }

  private double statedRate() throws IOException {
    double rate = Double.NaN;
    for (Variable variable : numbers) {
      double value = Double.NaN;
      if (variable.isNamed(RATE)) {
        value = variable.scalar();
      } else if (variable.isNamed("dt|ts|isi|interval") && variable.length() == 1) {
        List<String> unit = lines("isiunits");
        double seconds = unit.isEmpty() ? 1 : Units.seconds(unit.get(0));
        value = TableTiming.roundest(1 / (variable.scalar() * seconds), 1e-7);
        // Without a unit, a step of 4 could be meant in ms.
        value = value > 20 ? value : Double.NaN;
      }
      if (value > 0 && variable.isNamed(".*e[ck]g.*")) {
        return value;
      }
      if (value > 0) {
        if (Math.abs(value / rate - 1) > 1e-3) {
          return Double.NaN;
        }
        rate = value;
      }
    }
    return rate;
  }

  /** A vector is headed by its name. The main matrix may have rows of labels and units. */
  private List<Heading> headings(Variable variable, boolean main) throws IOException {
    List<String> none = Collections.emptyList();
    List<String> names = main ? lines("labels?|leads|channels|(lead|channel|sig)names?") : none;
    List<String> units = main ? lines("units?") : none;
    int width = (int) variable.width();
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      Heading heading = Heading.parse(names.size() == width ? names.get(i) : "");
      heading = names.size() != width && width == 1 ? Heading.parse(variable.name) : heading;
      boolean hasUnit = units.size() == width && !heading.isTime();
      headings.add(hasUnit ? new Heading(heading.name(), units.get(i)) : heading);
    }
    return headings;
  }

  /** Names a column of a matrix such as ecg or resp after it, so that it is known as such. */
  private static Lead lead(Variable variable, Heading heading, int number) {
    Heading whole = Heading.parse(variable.name);
    boolean telling = whole.isSignal() || !whole.lead(1).mayBeEcg();
    return heading.name().isEmpty() && variable.width() > 1 && telling
        ? new Lead(whole.name() + " " + number, whole.unit() + heading.unit())
        : heading.lead(number);
  }

  private List<String> lines(String pattern) throws IOException {
    Optional<Variable> found = find(texts, pattern);
    return found.isPresent() ? found.get().lines() : Collections.emptyList();
  }

  private static Optional<Variable> find(List<Variable> variables, String pattern) {
    return variables.stream().filter(each -> each.isNamed(pattern)).findFirst();
  }

  private static Steps steps(Matrix matrix, int column) {
    return (row, count) -> {
      int before = row > 0 ? 1 : 0;
      double[] times = matrix.exact(column, row - before, count + before);
      float[] steps = new float[count];
      for (int i = 0, at = before; i < count; i++, at++) {
        steps[i] = at > 0 ? (float) (times[at] - times[at - 1]) : Float.NaN;
      }
      return steps;
    };
  }

  private SampleSource source(List<Matrix> matrices, List<Integer> chosen, int columns) {
    List<SampleSource> sources =
        matrices.stream().map(matrix -> matrix.source(file)).collect(Collectors.toList());
    return (start, count, block) -> {
      float[][] all = new float[columns][];
      for (int lead = 0; lead < block.length; lead++) {
        all[chosen.get(lead)] = block[lead];
      }
      int first = 0;
      for (int i = 0; i < matrices.size(); i++) {
        int end = first + matrices.get(i).columns();
        sources.get(i).read(start, count, Arrays.copyOfRange(all, first, end));
        first = end;
      }
    };
  }
}
