package org.beatj.imagej.bridge;

import ij.gui.GenericDialog;
import ij.io.OpenDialog;
import ij.io.SaveDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.TextField;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.beatj.imagej.bridge.Field.Kind;

/**
 * The dialog of a form. It reads the widgets directly: {@code GenericDialog}'s own getters would
 * record options under their labels, and turn a mistyped number into a default.
 */
final class FormDialog {
  private static final Color PROBLEM = new Color(0xB03000);
  private static final int PATH_COLUMNS = 36;

  private final Form form;
  private final GenericDialog dialog;
  private final Map<String, Supplier<String>> widgets = new LinkedHashMap<>();

  private FormDialog(String title, Form form) {
    this.form = form;
    dialog = new GenericDialog(title);
  }

  /**
   * Lets the user fill in a form, and returns false if they cancel.
   *
   * @param problem what was wrong with the last answers, or null
   */
  static boolean ask(String title, Form form, String problem) {
    List<Field> fields = form.shown();
    if (fields.size() == 1 && fields.get(0).isPath() && fields.get(0).kind != Kind.FOLDER) {
      if (problem != null) {
        FailureMessages.show(title, problem);
      }
      return chooseFile(title, form, fields.get(0));
    }
    boolean answered = new FormDialog(title, form).ask(problem);
    while (answered && !fields.stream().allMatch(field -> mayWrite(title, form, field))) {
      answered = new FormDialog(title, form).ask(null);
    }
    return answered;
  }

  /** Asks before a typed name replaces a file, as the system's own chooser does. */
  private static boolean mayWrite(String title, Form form, Field field) {
    File file = new File(form.text(field));
    if (field.kind != Kind.FILE_TO_SAVE || !file.isFile()) {
      return true;
    }
    GenericDialog question = new GenericDialog(title + ": Replace");
    question.addMessage(FailureMessages.wrapped(file + " exists already."));
    question.setOKLabel("Replace");
    question.showDialog();
    return question.wasOKed();
  }

  /** A form of one file needs no more than the system's own file chooser. */
  private static boolean chooseFile(String title, Form form, Field field) {
    File suggested = new File(form.text(field));
    String folder = suggested.getParent();
    String name;
    if (field.kind == Kind.FILE_TO_SAVE) {
      SaveDialog chooser = new SaveDialog(title, folder, suggested.getName(), null);
      folder = chooser.getDirectory();
      name = chooser.getFileName();
    } else {
      OpenDialog chooser = new OpenDialog(title, folder, suggested.getName());
      folder = chooser.getDirectory();
      name = chooser.getFileName();
    }
    if (name != null) {
      form.suggest(field.key, new File(folder, name));
    }
    return name != null;
  }

  private boolean ask(String problem) {
    if (problem != null) {
      dialog.addMessage(FailureMessages.wrapped(problem), null, PROBLEM);
    }
    if (!form.notes().isEmpty()) {
      dialog.addMessage(FailureMessages.wrapped(String.join("\n", form.notes())));
    }
    for (Field field : form.shown()) {
      widgets.put(field.key, add(field));
    }
    dialog.addHelp(form.help(dialog.getTitle()));
    dialog.showDialog();
    if (!dialog.wasOKed()) {
      return false;
    }
    widgets.forEach((key, widget) -> form.suggest(key, widget.get()));
    return true;
  }

  private Supplier<String> add(Field field) {
    String text = form.text(field);
    switch (field.kind) {
      case FLAG:
        dialog.addCheckbox(field.label(), Boolean.parseBoolean(text));
        Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
        return () -> String.valueOf(box.getState());
      case METHOD_OPTIONS:
        MethodDialog methods = new MethodDialog(text, this::chosen);
        dialog.addButton(field.label() + "...", event -> methods.show(dialog));
        enableWhile(methods::hasOptions);
        return methods::options;
      case MEASURE_OPTIONS:
        MeasureDialog measures = new MeasureDialog(text, this::chosen);
        dialog.addButton(field.label() + "...", event -> measures.show(dialog));
        return measures::options;
      case FOLDER:
        dialog.addDirectoryField(field.label(), text, PATH_COLUMNS);
        return lastText(dialog);
      case FILE_TO_OPEN:
        dialog.addFileField(field.label(), text, PATH_COLUMNS);
        return lastText(dialog);
      case FILE_TO_SAVE:
        // The button of a file field only picks files that exist.
        dialog.addStringField(field.label(), text, PATH_COLUMNS + 8);
        return lastText(dialog);
      default:
        return addValue(dialog, field.label(), text, form.choices(field), field.description());
    }
  }

  /** Greys out the button that was last added while the choices above leave it nothing to do. */
  private void enableWhile(BooleanSupplier useful) {
    Component last = dialog.getComponent(dialog.getComponentCount() - 1);
    Component button = last instanceof Container ? ((Container) last).getComponent(0) : last;
    button.setEnabled(useful.getAsBoolean());
    for (Component each : dialog.getComponents()) {
      if (each instanceof Choice) {
        ((Choice) each).addItemListener(event -> button.setEnabled(useful.getAsBoolean()));
      }
    }
  }

  private String chosen(String key) {
    return widgets.containsKey(key) ? widgets.get(key).get() : null;
  }

  /** Adds a choice, or a text field with a hint beside it, and returns what reads it. */
  static Supplier<String> addValue(
      GenericDialog dialog, String label, String text, List<String> choices, String hint) {
    if (!choices.isEmpty()) {
      dialog.addChoice(label, choices.toArray(new String[0]), text);
      return ((Choice) dialog.getChoices().lastElement())::getSelectedItem;
    }
    // Only a numeric field can have words beside it, and it takes any text.
    dialog.addNumericField(label, 0, 0, 10, hint.isEmpty() ? null : hint);
    TextField widget = (TextField) dialog.getNumericFields().lastElement();
    widget.setText(text);
    return widget::getText;
  }

  private static Supplier<String> lastText(GenericDialog dialog) {
    return ((TextField) dialog.getStringFields().lastElement())::getText;
  }
}
