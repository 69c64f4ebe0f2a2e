package org.beatj.imagej.review.window;

import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;

/**
 * The window's keys. Each is bound together with its menu item, so the menus are the list of keys.
 * They work in this window and on its chart alone: ImageJ's shortcuts are untouched elsewhere.
 */
final class Actions {
  private final ReviewState state;
  private final Map<KeyStroke, Runnable> keys = new HashMap<>();

  Actions(ReviewState state) {
    this.state = state;
  }

  /**
   * Adds a menu item.
   *
   * @param strokes as {@link KeyStroke} spells them, with {@code menu} for Ctrl or Command; the
   *     menu shows the first
   */
  JMenuItem add(JMenu menu, String text, Runnable action, String... strokes) {
    return add(menu, new JMenuItem(text), action, strokes);
  }

  JMenuItem add(JMenu menu, JMenuItem item, Runnable action, String... strokes) {
    item.setFont(Style.PLAIN);
    item.addActionListener(event -> state.attempt(action));
    for (String stroke : strokes) {
      keys.put(stroke(stroke), action);
    }
    if (strokes.length > 0) {
      item.setAccelerator(stroke(strokes[0]));
    }
    return menu.add(item);
  }

  /**
   * Adds the items for the next of something, on a key, and the previous, on Shift and that key.
   */
  void addPair(JMenu menu, String what, IntConsumer step, String key) {
    add(menu, "Next " + what, () -> step.accept(1), key);
    add(menu, "Previous " + what, () -> step.accept(-1), "shift " + key);
  }

  static JMenu menu(String text) {
    JMenu menu = new JMenu(text);
    menu.setFont(Style.PLAIN);
    return menu;
  }

  /** Does what a pressed key is bound to, and returns whether it is bound. */
  boolean press(KeyEvent event) {
    Runnable action = keys.get(KeyStroke.getKeyStroke(event.getKeyCode(), event.getModifiersEx()));
    if (action == null && !event.isControlDown() && !event.isMetaDown()) {
      // Signs such as + are on different keys in each country.
      action = keys.get(KeyStroke.getKeyStroke(event.getKeyChar()));
    }
    if (action != null) {
      event.consume();
      state.attempt(action);
    }
    return action != null;
  }

  private static KeyStroke stroke(String text) {
    return KeyStroke.getKeyStroke(text.replace("menu", usesCommandKey() ? "meta" : "ctrl"));
  }

  @SuppressWarnings("deprecation") // Its successor needs Java 10.
  private static boolean usesCommandKey() {
    return Toolkit.getDefaultToolkit().getMenuShortcutKeyMask() == InputEvent.META_MASK;
  }
}
