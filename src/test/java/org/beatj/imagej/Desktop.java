package org.beatj.imagej;

import ij.IJ;
import ij.ImageJ;
import ij.Menus;
import java.awt.Button;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Label;
import java.awt.Menu;
import java.awt.MenuItem;
import java.awt.TextField;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JFileChooser;

/** Works ImageJ's menu and dialogs by their labels, inside a JVM of {@link Fiji#windows}. */
public final class Desktop {
  private Desktop() {}

  /** Opens ImageJ, runs a scenario and ends the JVM, with status 1 if the scenario threw. */
  public static void session(Runnable scenario) {
    int status = 1;
    watch();
    try {
      new ImageJ(null, ImageJ.EMBEDDED);
      scenario.run();
      status = 0;
    } catch (RuntimeException | AssertionError e) {
      e.printStackTrace();
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  /** Sees to it that a session can't hang. */
  static void watch() {
    new Thread(Desktop::endIfStuck).start();
  }

  /** Ends a session that hangs, and tells where each thread is and which windows are open. */
  private static void endIfStuck() {
    IJ.wait((int) TimeUnit.MINUTES.toMillis(3));
    Thread.getAllStackTraces()
        .forEach((thread, stack) -> System.err.println(thread + " " + List.of(stack)));
    System.err.println(showing());
    Runtime.getRuntime().halt(1);
  }

  private static List<String> showing() {
    return Stream.of(Window.getWindows())
        .filter(Window::isShowing)
        .map(
            window ->
                window instanceof Dialog dialog
                    ? dialog.getTitle()
                    : window instanceof Frame frame ? frame.getTitle() : window.getName())
        .toList();
  }

  /** Picks an item of Plugins &gt; BeatJ, and returns without waiting for its command. */
  public static void pick(String label) {
    MenuItem item = item((Menu) item(Menus.getImageJMenu("Plugins"), "BeatJ"), label);
    post(new ActionEvent(item, ActionEvent.ACTION_PERFORMED, label));
  }

  /** Waits until the command of a menu item has ended. ImageJ names its thread after the item. */
  public static void awaitEnd(String label) {
    onEventThread(() -> {});
    await(
        "the end of " + label,
        () ->
            Thread.getAllStackTraces().keySet().stream().noneMatch(t -> t.getName().equals(label)));
  }

  /** Waits for a dialog. */
  public static Dialog dialog(String title) {
    Supplier<Stream<Dialog>> showing =
        () ->
            Stream.of(Window.getWindows())
                .filter(window -> window instanceof Dialog && window.isShowing())
                .map(Dialog.class::cast)
                .filter(dialog -> dialog.getTitle().equals(title));
    await("the dialog " + title, () -> showing.get().findAny().isPresent() && dialogsWait());
    return showing.get().findAny().orElseThrow();
  }

  /**
   * Returns whether each modal dialog has begun to wait for its answer. It shows a moment earlier,
   * and if it is closed in that moment, which no hand could do, Java waits for ever.
   */
  private static boolean dialogsWait() {
    long modal =
        Stream.of(Window.getWindows())
            .filter(window -> window instanceof Dialog one && one.isModal() && one.isShowing())
            .count();
    return modal
        <= Thread.getAllStackTraces().values().stream()
            .flatMap(Stream::of)
            .filter(call -> call.getClassName().equals("java.awt.WaitDispatchSupport"))
            .filter(call -> call.getMethodName().equals("enter"))
            .count();
  }

  /** Waits for a file chooser, which {@code Prefs.useJFileChooser} makes Swing's, and answers. */
  public static void chooseFile(String path) {
    Supplier<Optional<Component>> showing =
        () ->
            Stream.of(Window.getWindows())
                .filter(Window::isShowing)
                .flatMap(window -> components(window).stream())
                .filter(JFileChooser.class::isInstance)
                .findAny();
    await("a file chooser", () -> showing.get().isPresent() && dialogsWait());
    JFileChooser chooser = (JFileChooser) showing.get().orElseThrow();
    onEventThread(
        () -> {
          chooser.setSelectedFile(new File(path).getAbsoluteFile());
          chooser.approveSelection();
        });
  }

  /** Types into, or chooses in, the widget after a label. */
  public static void enter(Dialog dialog, String label, String text) {
    List<Component> all = components(dialog);
    Component widget =
        all.stream()
            .dropWhile(
                each -> !(each instanceof Label caption && caption.getText().trim().equals(label)))
            .filter(each -> each instanceof TextField || each instanceof Choice)
            .findFirst()
            .orElseThrow(() -> new AssertionError("No field " + label));
    onEventThread(
        () -> {
          if (widget instanceof Choice choice) {
            choice.select(text);
          } else {
            ((TextField) widget).setText(text);
          }
        });
  }

  /** Presses a button. After any but one that opens another dialog, it waits for this to close. */
  public static void press(Dialog dialog, String label) {
    Component button =
        components(dialog).stream()
            .filter(each -> each instanceof Button one && one.getLabel().trim().equals(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No button " + label));
    post(new ActionEvent(button, ActionEvent.ACTION_PERFORMED, label));
    if (!label.endsWith("...")) {
      await("the closing of " + dialog.getTitle(), () -> !dialog.isShowing());
    }
  }

  /** Waits for a condition, and fails if a minute doesn't bring it. */
  public static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError(
            "Waited in vain for " + what + ". Log: " + IJ.getLog() + ". Open: " + showing());
      }
      IJ.wait(20);
    }
  }

  private static MenuItem item(Menu menu, String label) {
    return items(menu)
        .filter(item -> item.getLabel().equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No menu item " + label));
  }

  /** Returns the items of a menu and of its sub-menus, in order. */
  public static Stream<MenuItem> items(Menu menu) {
    return IntStream.range(0, menu.getItemCount())
        .mapToObj(menu::getItem)
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(item), item instanceof Menu sub ? items(sub) : Stream.empty()));
  }

  private static List<Component> components(Container container) {
    List<Component> all = new ArrayList<>();
    for (Component child : container.getComponents()) {
      all.add(child);
      if (child instanceof Container inner) {
        all.addAll(components(inner));
      }
    }
    return all;
  }

  private static void post(ActionEvent event) {
    Toolkit.getDefaultToolkit().getSystemEventQueue().postEvent(event);
  }

  private static void onEventThread(Runnable action) {
    try {
      EventQueue.invokeAndWait(action);
    } catch (InterruptedException | InvocationTargetException e) {
      throw new AssertionError(e);
    }
  }
}
