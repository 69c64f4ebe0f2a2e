package org.beatj.imagej.bridge;

import ij.plugin.frame.Recorder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beatj.UsageException;
import org.beatj.imagej.bridge.Field.Kind;
import org.beatj.measure.MeasureSettings;
import org.beatj.method.Option;
import org.beatj.text.Html;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandModuleItem;
import org.scijava.module.ModuleItem;

/**
 * The inputs of one run of a command, as text. A dialog or a macro line fills it in; it checks the
 * texts, hands them to the command, and tells the recorder's line. Keys are those of a macro.
 */
public final class Form {
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, List<String>> offers = new HashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final String command;
  private final List<String> notes = new ArrayList<>();

  Form(CommandModule module) {
    command = module.getCommand().getClass().getSimpleName();
    List<Field> found = new ArrayList<>();
    for (ModuleItem<?> item : module.getInfo().inputs()) {
      Field.of((CommandModuleItem<?>) item, module.getInput(item.getName())).ifPresent(found::add);
    }
    found.sort(Comparator.comparing(field -> !field.required));
    found.forEach(field -> fields.put(field.key, field));
  }

  /** Fills in a field of the dialog; null empties it. */
  public void suggest(String key, Object value) {
    texts.put(field(key).key, Field.text(value));
  }

  /** Makes a field of the dialog a choice. The command still checks what a macro gives. */
  public void offer(String key, List<String> choices) {
    offers.put(field(key).key, new ArrayList<>(choices));
  }

  /** Leaves a field out of the dialog and the recorded line. It keeps its default. */
  public void hide(String key) {
    hidden.add(field(key).key);
  }

  /** Puts a value into the recorded line, also for a field that the dialog didn't show. */
  public void record(String key, Object value) {
    suggest(key, value);
    hidden.remove(key);
  }

  /** Adds a line of text at the top of the dialog. */
  public void note(String text) {
    notes.add(text);
  }

  /** Returns what the command does and how a macro spells its fields, as HTML. */
  String help(String title) {
    Html html = new Html().markup("<html><body style=\"width: 420px\">").element("h2", title);
    ResourceBundle help = ResourceBundle.getBundle("org.beatj.imagej.bridge.help");
    html.element("p", help.containsKey(command) ? help.getString(command) : "");
    html.markup("<br><table>").row("th", "Field", "In a macro");
    for (Field field : shown()) {
      String hint = String.join(", ", choices(field));
      hint = hint.isEmpty() ? field.description() : hint;
      String option = field.key + (field.kind == Kind.FLAG ? "" : "=");
      html.row(
          "td", field.label(), field.isGroup() ? "each under its own key" : option + " " + hint);
    }
    return html.markup("</table>").toString();
  }

  List<String> notes() {
    return notes;
  }

  /** Returns the fields of the dialog, which works on the active image. */
  List<Field> shown() {
    List<Field> shown = inUse();
    shown.removeIf(field -> field.kind == Kind.IMAGE);
    return shown;
  }

  /** Returns the fields that aren't hidden, the required ones first. */
  private List<Field> inUse() {
    return fields.values().stream()
        .filter(field -> !hidden.contains(field.key))
        .collect(Collectors.toList());
  }

  List<String> choices(Field field) {
    return offers.getOrDefault(field.key, field.choices());
  }

  String text(Field field) {
    return texts.getOrDefault(field.key, field.defaultText);
  }

  /** Takes the options of a macro line, and refuses any that the command doesn't have. */
  void read(String line) {
    Map<String, Map<String, String>> groups = new HashMap<>();
    for (Map.Entry<String, String> option : MacroOptions.parse(line).entrySet()) {
      String key = option.getKey();
      Field field = taker(key).orElseThrow(() -> unknown(key, option.getValue() == null));
      if (option.getValue() == null && field.kind != Kind.FLAG) {
        throw new UsageException("The option '" + key + "' needs a value, as in " + key + "=...");
      }
      Map<String, String> target =
          field.isGroup()
              ? groups.computeIfAbsent(field.key, group -> new LinkedHashMap<>())
              : texts;
      target.put(key, option.getValue() == null ? "true" : option.getValue());
    }
    groups.forEach((key, options) -> texts.put(key, MacroOptions.format(options)));
  }

  /** Returns the field that takes an option of a macro. */
  private Optional<Field> taker(String key) {
    Field own = fields.get(key);
    return own != null && !own.isGroup()
        ? Optional.of(own)
        : fields.values().stream().filter(field -> field.gathers(key)).findAny();
  }

  /** Sets the command's inputs, or throws a {@link UsageException} for the first wrong text. */
  void applyTo(CommandModule module) {
    for (Field field : inUse()) {
      String text = text(field);
      if (!text.trim().isEmpty()) {
        module.setInput(field.name, field.parse(text));
      } else if (field.required) {
        throw new UsageException("The option '" + field.key + "' is missing.");
      }
    }
  }

  /** Returns the options that repeat this run, for the recorder. */
  String line() {
    Map<String, String> options = new LinkedHashMap<>();
    for (Field field : shown()) {
      String text = text(field).trim();
      if (field.isGroup()) {
        options.putAll(MacroOptions.parse(text));
      } else if (field.kind == Kind.FLAG && Boolean.parseBoolean(text)) {
        options.put(field.key, null);
      } else if (!text.isEmpty() && !(field.kind == Kind.FLAG && text.equals(field.defaultText))) {
        options.put(field.key, field.isPath() ? Recorder.fixPath(text) : text);
      }
    }
    return MacroOptions.format(options);
  }

  private Field field(String key) {
    Field field = fields.get(key);
    if (field == null) {
      throw new IllegalArgumentException("No field " + key + " among " + fields.keySet());
    }
    return field;
  }

  private UsageException unknown(String key, boolean bare) {
    boolean hasMethods = fields.values().stream().anyMatch(f -> f.kind == Kind.METHOD_OPTIONS);
    String keys =
        fields.values().stream()
            .filter(field -> field.kind != Kind.METHOD_OPTIONS)
            .flatMap(
                field ->
                    field.isGroup()
                        ? MeasureSettings.options().stream().map(Option::key)
                        : Stream.of(field.key))
            .collect(Collectors.joining(", "));
    return new UsageException(
        "The option '"
            + key
            + "' is unknown. "
            + (keys.isEmpty() ? "This command has no options" : "The options are " + keys)
            + (hasMethods ? " and the parameters of the chosen methods." : ".")
            + (bare && !keys.isEmpty() ? " A value with spaces needs brackets: key=[a b]." : ""));
  }
}
