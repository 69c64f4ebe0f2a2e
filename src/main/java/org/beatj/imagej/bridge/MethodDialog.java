package org.beatj.imagej.bridge;

import ij.gui.GenericDialog;
import java.awt.Dialog;
import java.awt.Font;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.beatj.analysis.Methods;
import org.beatj.method.Method;
import org.beatj.method.Option;

/** The dialog behind a form's button for parameters: help and options of the chosen methods. */
final class MethodDialog {
  private final Map<String, String> texts;
  private final UnaryOperator<String> chosen;

  /**
   * Starts from options as a macro spells them.
   *
   * @param chosen gives the key chosen as detector or classifier, or null if there is no such
   *     choice
   */
  MethodDialog(String options, UnaryOperator<String> chosen) {
    texts = MacroOptions.parse(options);
    this.chosen = chosen;
  }

  boolean hasOptions() {
    return methods().values().stream().anyMatch(method -> !method.options().isEmpty());
  }

  void show(Dialog parent) {
    GenericDialog dialog = new GenericDialog(parent.getTitle() + ": Parameters");
    Map<String, Supplier<String>> widgets = new LinkedHashMap<>();
    for (Map.Entry<String, Method> entry : methods().entrySet()) {
      Method method = entry.getValue();
      dialog.addMessage(
          entry.getKey() + ": " + method.key(), dialog.getFont().deriveFont(Font.BOLD));
      dialog.setInsets(0, 20, 5);
      dialog.addMessage(FailureMessages.wrapped(method.description()));
      if (method.options().isEmpty()) {
        dialog.addMessage("It has no parameters.");
      }
      for (Option<?> option : method.options()) {
        String text = texts.getOrDefault(option.key(), defaultText(option));
        String hint = "default " + defaultText(option);
        widgets.put(
            option.key(),
            FormDialog.addValue(dialog, option.label(), text, option.choices(), hint));
      }
    }
    dialog.showDialog();
    if (dialog.wasOKed()) {
      widgets.forEach((key, widget) -> texts.put(key, widget.get().trim()));
    }
  }

  /** Returns the options of the chosen methods that aren't at their defaults. */
  String options() {
    List<Option<?>> options = new ArrayList<>();
    methods().values().forEach(method -> options.addAll(method.options()));
    Map<String, String> changed = new LinkedHashMap<>();
    for (Option<?> option : options) {
      String text = texts.getOrDefault(option.key(), "");
      if (!text.isEmpty() && !text.equals(defaultText(option))) {
        changed.put(option.key(), text);
      }
    }
    return MacroOptions.format(changed);
  }

  private Map<String, Method> methods() {
    Map<String, Method> methods = new LinkedHashMap<>();
    if (chosen.apply("detector") != null) {
      methods.put("Detector", Methods.detector(chosen.apply("detector")));
    }
    if (chosen.apply("classifier") != null) {
      methods.put("Classifier", Methods.classifier(chosen.apply("classifier")));
    }
    return methods;
  }

  static <T> String defaultText(Option<T> option) {
    return option.format(option.defaultValue());
  }
}
