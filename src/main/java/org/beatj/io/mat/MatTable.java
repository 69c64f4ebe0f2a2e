package org.beatj.io.mat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.MarkerList;
import org.beatj.io.internal.Matrix;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Role;
import org.beatj.io.table.Steps;
import org.beatj.io.table.TableTiming;
import org.beatj.io.table.Units;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;
import org.beatj.text.Words;

/**
 * Finds the recording among variables that their user named. The main variable is the longest of
 * those most like an ECG by name. It and all others of its length are the columns of a table.
 */
final class MatTable {
  /** A signal has more samples than this, unlike most lists that describe one. */
  static final int LONG = 500;

  private static final int PROBE_ROWS = 1000;
  private static final String NAMELESS =
      "data|val(ues?)?|[vxy]|sig(nals?)?|samples|raw(data)?|wave(form)?s?|trace|filtered";
  private static final String NAMES =
      "(ch(an(nel)?)?|lead|sig(nal)?|col(umn)?)?(labels?|names?|titles?|desc(ription)?s?)(block1)?"
          + "|leads|chan(nel)?s";

  /** LabChart's simple export has a matrix for each block. */
  private static final String BLOCK = "datablock\\d+";

  private static final String UNITS = "(ch(an(nel)?)?|sig)?units?(block1)?|dimensions?";

  private final Workspace workspace;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Variable, Heading> titles = new HashMap<>();
  private final Variable main;

  private final List<Lead> leads = new ArrayList<>();
  private final List<Integer> chosen = new ArrayList<>();
  private final List<Matrix> matrices = new ArrayList<>();
  private int columns;
  private boolean clocked;

  MatTable(Workspace workspace) throws IOException {
    this.workspace = workspace;
    for (Variable variable : workspace.numbers) {
      if (variable.length() > 1) {
        titles.put(variable, title(variable));
      }
    }
    main =
        workspace.numbers.stream()
            .filter(titles::containsKey)
            .max(
                Comparator.comparingInt(this::likeness)
                    .thenComparingLong(Variable::length)
                    .thenComparing(each -> !titles.get(each).isTime()))
            .orElseThrow(
                () ->
                    new BeatJException(
                        (workspace.isCut() ? "The file is cut short, and" : "The file")
                            + " has no real vector or matrix outside tables and other objects."));
    InputLimits.check(main.width(), InputLimits.LEADS, "leads");
  }

  /**
   * Returns what a variable is called. One that is named only as data takes a signal's name from a
   * field beside it, or from its structure. Other names could be a person's.
   */
  private Heading title(Variable variable) throws IOException {
    if (variable.isNamed(NAMELESS) && !variable.scope.owner.isEmpty()) {
      for (String name :
          new String[] {workspace.line(variable.scope, NAMES), variable.scope.owner}) {
        if (isTelling(Heading.parse(name))) {
          return Heading.parse(name);
        }
      }
    }
    return Heading.parse(variable.name);
  }

  private static boolean isTelling(Heading name) {
    return !name.isTime()
        && !name.isRemark()
        && (name.isSignal()
            || !name.lead(1).mayBeEcg()
            || name.name().matches("(?i)(ch|chan|channel|lead)[ _]?\\d+"));
  }

  private int likeness(Variable variable) {
    Heading title = titles.get(variable);
    if (variable.length() <= LONG || title.isTime() || title.isRemark()) {
      return 0;
    }
    return (isEcg(title) ? 4 : 0)
        + (title.lead(1).mayBeEcg() ? 2 : 0)
        + (variable.scope.inArray ? 0 : 1);
  }

  /** Variables such as i and v are seldom leads. */
  private static boolean isEcg(Heading title) {
    return title.name().length() > 1 && title.lead(1).isNamedEcg();
  }

  Recording recording(OptionalDouble rate) throws IOException {
    long rows = main.samples().rows();
    TableTiming timing = new TableTiming(workspace.file, rows, rate);
    timing.unknownBecause("The file has no variable that gives the rate, such as fs or time.");
    MatRate stated = new MatRate(workspace, main, this::isOtherSignal);
    timing.stated(stated.rate);
    Set<String> taken = new HashSet<>();
    int left = 0;
    for (Variable variable : workspace.numbers) {
      // Elements of an array that have the same name are trials or subjects, not leads.
      if (variable.length() == main.length()
          && (!variable.scope.inArray
              || variable.scope.family.equals(main.scope.family)
                  && main.scope.inArray
                  && taken.add(titles.get(variable).name()))) {
        addColumns(variable, rows, timing);
      } else if (isLikeMain(variable)) {
        left++;
      }
    }
    if (leads.isEmpty()) {
      throw new BeatJException("The longest variable, " + main.name + ", is no signal.");
    }
    if (left > 0) {
      warnings.add(
          "It holds "
              + Words.count(left, "more signal")
              + " like the one that is read. Save each in a file of its own.");
    }
    if (!rate.isPresent() && !clocked) {
      stated.doubt().ifPresent(warnings::add);
    }
    return timing.recording(leads, source(), new MarkerList()).withWarnings(warnings);
  }

  /** Returns whether a variable seems to be another trial, block or ECG of the same rank. */
  private boolean isLikeMain(Variable variable) {
    boolean nested =
        variable.scope != workspace.top && (main.scope.inArray || isEcg(titles.get(main)));
    return variable.length() > LONG
        && likeness(variable) >= likeness(main)
        && (nested || variable.isNamed(BLOCK));
  }

  private boolean isOtherSignal(Variable variable) {
    return variable.length() > LONG
        && variable.length() != main.length()
        && (variable.isNamed(NAMELESS) || isTelling(titles.get(variable)));
  }

  private void addColumns(Variable variable, long rows, TableTiming timing) throws IOException {
    InputLimits.check(columns + variable.width(), InputLimits.LEADS, "leads");
    Matrix matrix = variable.samples();
    matrices.add(matrix);
    List<Heading> headings = headings(variable);
    for (int i = 0; i < matrix.columns(); i++, columns++) {
      Heading heading = headings.get(i);
      Role role = Role.of(heading, matrix.exact(i, 0, (int) Math.min(rows, PROBE_ROWS)));
      if (role == Role.LEAD) {
        leads.add(lead(variable, heading).withAlias(alias(variable)));
        chosen.add(columns);
      } else if (role == Role.CLOCK && !clocked) {
        timing.clock(steps(matrix, i), Units.seconds(heading.unit()));
        clocked = true;
      }
    }
  }

  /** A vector is headed by its name. The main matrix may have lists of labels and units. */
  private List<Heading> headings(Variable variable) throws IOException {
    int width = (int) variable.width();
    List<String> none = Collections.emptyList();
    boolean alone = variable.scope.inArray && width == 1;
    List<String> names = variable == main && !alone ? list(NAMES, width) : none;
    List<String> units =
        variable == main
            ? list(UNITS, width)
            : variable.scope == main.scope ? none : workspace.lines(variable.scope, UNITS);
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      Heading heading =
          names.isEmpty() && width == 1
              ? titles.get(variable)
              : Heading.parse(names.isEmpty() ? "" : names.get(i));
      boolean hasUnit = units.size() == width && !heading.isTime();
      headings.add(hasUnit ? new Heading(heading.name(), units.get(i)) : heading);
    }
    return headings;
  }

  /**
   * Returns the list of so many texts that lies nearest to the main variable, or none. It may be a
   * matrix of characters, a cell array, or a field of an array of structures.
   */
  private List<String> list(String pattern, int count) throws IOException {
    Map<String, List<Variable>> lists = new LinkedHashMap<>();
    workspace.texts.stream()
        .filter(each -> each.isNamed(pattern))
        .sorted(Comparator.comparingInt(each -> main.scope.distance(each.scope)))
        .filter(each -> count > 1 || main.scope.distance(each.scope) < 2)
        .forEach(
            each -> {
              String key = each.scope == main.scope ? "" : each.scope.family + ".";
              lists.computeIfAbsent(key + each.name, name -> new ArrayList<>()).add(each);
            });
    for (List<Variable> parts : lists.values()) {
      List<String> lines = new ArrayList<>();
      for (int i = 0; i < parts.size() && lines.size() <= count; i++) {
        lines.addAll(parts.get(i).lines());
      }
      if (lines.size() == count && !mayBePersonal(parts.get(0), lines)) {
        return lines;
      }
    }
    return Collections.emptyList();
  }

  private static boolean mayBePersonal(Variable list, List<String> lines) {
    return list.isNamed("names?|titles?|desc.*")
        && lines.stream().map(Heading::parse).noneMatch(MatTable::isTelling);
  }

  /** Names a column of a matrix such as ecg or resp after it, so that it is known as such. */
  private Lead lead(Variable variable, Heading heading) {
    Heading whole = titles.get(variable);
    int number = leads.size() + 1;
    return heading.name().isEmpty() && variable.width() > 1 && isTelling(whole)
        ? new Lead(whole.name() + " " + number, whole.unit() + heading.unit())
        : heading.lead(number);
  }

  /** Whatever its label, a lead can be chosen by its variable: {@code data}, or {@code ecg 2}. */
  private String alias(Variable variable) {
    String name = Heading.parse(variable.name).name();
    return variable.width() > 1 ? name + " " + (leads.size() + 1) : name;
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

  private SampleSource source() {
    List<SampleSource> sources =
        matrices.stream().map(matrix -> matrix.source(workspace.file)).collect(Collectors.toList());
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
