package org.beatj.imagej.bridge;

import ij.gui.GenericDialog;
import java.awt.Dialog;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.beatj.beat.Species;
import org.beatj.measure.MeasureSettings;
import org.beatj.method.Option;

/** The dialog behind a form's button for the settings of the measures. */
final class MeasureDialog {
  private final Map<String, String> start;
  private final Map<String, String> texts;
  private final UnaryOperator<String> chosen;

  /**
   * Starts from options as a macro spells them.
   *
   * @param chosen gives the form's answer for a key, such as the species
   */
  MeasureDialog(String options, UnaryOperator<String> chosen) {
    start = MacroOptions.parse(options);
    texts = new LinkedHashMap<>(start);
    this.chosen = chosen;
  }

  void show(Dialog parent) {
    Species species = Species.parse(chosen.apply("species"));
    Map<String, String> usual = MeasureSettings.of(species).resolved().toText();
    GenericDialog dialog = new GenericDialog(parent.getTitle() + ": Measure Settings");
    dialog.addMessage("The word auto stands for the usual value of a " + species.key() + ".");
    Map<String, Supplier<String>> widgets = new LinkedHashMap<>();
    for (Option<?> option : MeasureSettings.options()) {
      String key = option.key();
      String text = texts.getOrDefault(key, MethodDialog.defaultText(option));
      String hint = "default " + usual.get(key);
      widgets.put(key, FormDialog.addValue(dialog, option.label(), text, option.choices(), hint));
    }
    dialog.showDialog();
    if (dialog.wasOKed()) {
      widgets.forEach((key, widget) -> texts.put(key, widget.get().trim()));
    }
  }

  /** Returns the options that aren't at their defaults, or that weren't at the start. */
  String options() {
    Map<String, String> changed = new LinkedHashMap<>();
    for (Option<?> option : MeasureSettings.options()) {
      String usual = MethodDialog.defaultText(option);
      String typed = texts.getOrDefault(option.key(), "");
      String text = typed.isEmpty() ? usual : typed;
      if (!text.equals(usual) || !start.getOrDefault(option.key(), usual).equals(usual)) {
        changed.put(option.key(), text);
      }
    }
    return MacroOptions.format(changed);
  }
}
