package org.beatj.imagej.bridge;

import ij.ImagePlus;
import ij.WindowManager;
import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.beatj.UsageException;
import org.beatj.analysis.Methods;
import org.beatj.measure.MeasureSettings;
import org.beatj.text.Words;
import org.scijava.command.CommandModuleItem;
import org.scijava.plugin.Parameter;
import org.scijava.util.Types;
import org.scijava.widget.FileWidget;

/** An input of a command, as the text that a user types in a dialog or a macro. */
final class Field {
  /** What a field holds. */
  enum Kind {
    TEXT,
    NUMBER,
    FLAG,
    FILE_TO_OPEN,
    FILE_TO_SAVE,
    FOLDER,
    IMAGE,
    METHOD_OPTIONS,
    MEASURE_OPTIONS
  }

  final String name;
  final String key;
  final Kind kind;
  final String defaultText;
  final boolean required;
  private final Class<?> type;
  private final Parameter parameter;

  private Field(CommandModuleItem<?> item, Kind kind, Object defaultValue) {
    name = item.getName();
    key = name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    this.kind = kind;
    type = Types.box(item.getType());
    parameter = item.getParameter();
    defaultText = text(defaultValue);
    required = parameter.required() && defaultValue == null;
  }

  /** Returns the field of an input, unless only a script can give it, as with an array. */
  static Optional<Field> of(CommandModuleItem<?> item, Object defaultValue) {
    Class<?> type = Types.box(item.getType());
    String style = item.getParameter().style();
    Kind kind = null;
    if (type == File.class) {
      boolean folder = style.contains(FileWidget.DIRECTORY_STYLE);
      boolean save = style.contains(FileWidget.SAVE_STYLE);
      kind = folder ? Kind.FOLDER : save ? Kind.FILE_TO_SAVE : Kind.FILE_TO_OPEN;
    } else if (type == ImagePlus.class) {
      kind = Kind.IMAGE;
    } else if (type == Boolean.class) {
      kind = Kind.FLAG;
    } else if (type == Double.class || type == Integer.class || type == Long.class) {
      kind = Kind.NUMBER;
    } else if (type == String.class || type.isEnum()) {
      kind = textKind(style);
    }
    return Optional.ofNullable(kind).map(known -> new Field(item, known, defaultValue));
  }

  private static Kind textKind(String style) {
    if (style.equals(MenuCommand.METHOD_OPTIONS)) {
      return Kind.METHOD_OPTIONS;
    }
    return style.equals(MenuCommand.MEASURE_OPTIONS) ? Kind.MEASURE_OPTIONS : Kind.TEXT;
  }

  /** Returns whether it holds several options, each of which a macro gives under its own key. */
  boolean isGroup() {
    return kind == Kind.METHOD_OPTIONS || kind == Kind.MEASURE_OPTIONS;
  }

  /** Returns whether it is the group that an option belongs to. */
  boolean gathers(String option) {
    return kind == Kind.METHOD_OPTIONS && Methods.option(option).isPresent()
        || kind == Kind.MEASURE_OPTIONS && MeasureSettings.option(option).isPresent();
  }

  String label() {
    return parameter.label().isEmpty() ? name : parameter.label();
  }

  String description() {
    return parameter.description();
  }

  boolean isPath() {
    return type == File.class;
  }

  /** Returns the only texts that are allowed, or an empty list if any is. */
  List<String> choices() {
    List<String> choices = new ArrayList<>();
    Collections.addAll(choices, parameter.choices());
    for (Object constant : type.isEnum() ? type.getEnumConstants() : new Object[0]) {
      choices.add(text(constant));
    }
    return choices;
  }

  /**
   * Returns the value of a text that isn't empty.
   *
   * @throws UsageException if the field doesn't accept it
   */
  Object parse(String text) {
    if (kind == Kind.NUMBER) {
      return number(text);
    }
    if (kind == Kind.IMAGE) {
      return image(text);
    }
    if (kind == Kind.FLAG) {
      if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
        throw refusal(text, "true or false");
      }
      return Boolean.valueOf(text);
    }
    List<String> choices = choices();
    for (int i = 0; i < choices.size(); i++) {
      if (choices.get(i).equalsIgnoreCase(text.trim())) {
        return type.isEnum() ? type.getEnumConstants()[i] : choices.get(i);
      }
    }
    if (!choices.isEmpty()) {
      throw refusal(text, "one of " + String.join(", ", choices));
    }
    return isPath() ? new File(text) : text;
  }

  private ImagePlus image(String text) {
    ImagePlus image =
        text.matches("-\\d{1,9}")
            ? WindowManager.getImage(Integer.parseInt(text))
            : WindowManager.getImage(text);
    if (image == null) {
      throw refusal(text, "the title or ID of an open image");
    }
    return image;
  }

  private Object number(String text) {
    String min = parameter.min();
    String max = parameter.max();
    String accepts =
        (type == Double.class ? "a number" : "a whole number")
            + (min.isEmpty() ? "" : " from " + min)
            + (max.isEmpty() ? "" : (min.isEmpty() ? " up to " : " to ") + max);
    try {
      BigDecimal number = new BigDecimal(text.trim());
      if (!min.isEmpty() && number.compareTo(new BigDecimal(min)) < 0
          || !max.isEmpty() && number.compareTo(new BigDecimal(max)) > 0
          || Double.isInfinite(number.doubleValue())) {
        throw refusal(text, accepts);
      }
      if (type == Double.class) {
        return number.doubleValue();
      }
      if (type == Long.class) {
        return number.longValueExact();
      }
      return number.intValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw refusal(text, accepts);
    }
  }

  private UsageException refusal(String text, String accepts) {
    return new UsageException(key + ": '" + text + "' is not " + accepts + ".");
  }

  /** Returns the text of a value. An enum's constant is in lower case, unless it is one letter. */
  static String text(Object value) {
    if (value instanceof Double) {
      return Words.exact((Double) value);
    }
    if (value instanceof Enum && value.toString().length() > 1) {
      return value.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    return value == null ? "" : value.toString();
  }
}
