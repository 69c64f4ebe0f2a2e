package org.beatj.imagej.review.window;

import static org.beatj.imagej.Desktop.await;

import ij.IJ;
import ij.WindowManager;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.beatj.beat.Beats;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.imagej.chart.PageLayout;

/** Works the review window of the active image with the display's real keys and mouse. */
final class User {
  final EcgDocument document = EcgDocument.of(WindowManager.getCurrentImage()).orElseThrow();
  final ReviewWindow window = ReviewWindow.of(document).orElseThrow();
  private final Robot robot;

  User() {
    try {
      robot = new Robot();
    } catch (AWTException e) {
      throw new AssertionError(e);
    }
    await("the window", () -> look(() -> window.page.isShowing() && window.page.getWidth() > 0));
    focus();
  }

  /** Gives the window the keys. A test's display may have no window manager to do so. */
  void focus() {
    focus(window.frame, window.page);
  }

  void focus(Window frame, Component inside) {
    request(frame, inside);
    await("the focus", () -> hasFocus(inside) || takesFocus(frame, inside));
  }

  /** Goes by way of ImageJ's window, since Java may not have heard where the focus really is. */
  private boolean takesFocus(Window frame, Component inside) {
    request(IJ.getInstance(), IJ.getInstance());
    request(frame, inside);
    return hasFocus(inside);
  }

  private void request(Window frame, Component inside) {
    look(
        () -> {
          frame.toFront();
          inside.requestFocus();
          return null;
        });
    robot.waitForIdle();
  }

  private boolean hasFocus(Component component) {
    robot.waitForIdle();
    return look(component::isFocusOwner);
  }

  Beats beats() {
    return document.requireBeats();
  }

  /** Presses keys together. It waits only afterwards, since a key that is held down repeats. */
  void type(int... keys) {
    for (int key : keys) {
      robot.keyPress(key);
    }
    for (int i = keys.length - 1; i >= 0; i--) {
      robot.keyRelease(keys[i]);
    }
    robot.waitForIdle();
  }

  void click(Point point) {
    drag(point, point);
  }

  void doubleClick(Point point) {
    robot.mouseMove(point.x, point.y);
    for (int i = 0; i < 2; i++) {
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }
    robot.waitForIdle();
  }

  void drag(Point from, Point to) {
    robot.mouseMove(from.x, from.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseMove((from.x + to.x) / 2, (from.y + to.y) / 2);
    robot.mouseMove(to.x, to.y);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.waitForIdle();
  }

  /** Returns the place of a sample on the paper, which must be on the page. */
  Point onPaper(long sample) {
    PageLayout layout = look(window.state::layout);
    double y = layout.paper(layout.rowOf(sample)).getCenterY();
    return onScreen(window.page, look(() -> window.page.onPane(layout.x(sample), y)));
  }

  Point onLetter(long sample) {
    Rectangle box = BeatMarks.box(sample, look(window.state::layout)).getBounds();
    return onScreen(
        window.page, look(() -> window.page.onPane(box.getCenterX(), box.getCenterY())));
  }

  static Point centre(Component component, Rectangle area) {
    return onScreen(component, new Point((int) area.getCenterX(), (int) area.getCenterY()));
  }

  static Point onScreen(Component component, Point point) {
    return look(
        () -> {
          SwingUtilities.convertPointToScreen(point, component);
          return point;
        });
  }

  /** Waits until the state is as it should be. */
  void expect(String what, Predicate<ReviewState> condition) {
    await(what, () -> look(() -> condition.test(window.state)));
  }

  /** Waits for the status bar to tell of an edit. */
  void expectMessage(String start) {
    expect(start, state -> state.message().startsWith(start));
  }

  static Optional<Component> find(Container container, Predicate<Component> wanted) {
    return Stream.of(container.getComponents())
        .flatMap(
            child ->
                wanted.test(child)
                    ? Stream.of(child)
                    : child instanceof Container inner
                        ? find(inner, wanted).stream()
                        : Stream.empty())
        .findFirst();
  }

  /** Looks at something on the event thread. */
  static <T> T look(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    EventQueue.invokeLater(task);
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }
}
