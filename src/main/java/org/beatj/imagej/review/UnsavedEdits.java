package org.beatj.imagej.review;

import ij.CommandListener;
import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.gui.YesNoCancelDialog;
import ij.io.SaveDialog;
import ij.plugin.frame.PlugInDialog;
import ij.plugin.frame.PlugInFrame;
import ij.text.TextWindow;
import java.awt.Frame;
import java.awt.Window;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beatj.BeatJException;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.FailureMessages;

/**
 * Asks before edits are lost to a closed chart or the end of ImageJ. A macro is never asked. ImageJ
 * doesn't ask about a virtual stack, and would save it as a TIFF if it did; but every way to close
 * a window runs one of three commands, which a listener can hold back.
 */
public final class UnsavedEdits {
  private static final String TITLE = "Unsaved Edits";
  private static final AtomicBoolean LISTENING = new AtomicBoolean();

  private UnsavedEdits() {}

  /** Starts to listen, unless that was done before. */
  static void watch() {
    if (LISTENING.compareAndSet(false, true)) {
      CommandListener listener = command -> allows(command) ? command : null;
      Executer.addCommandListener(listener);
    }
  }

  private static boolean allows(String command) {
    for (ImagePlus image : closedBy(command)) {
      Optional<EcgDocument> document = EcgDocument.of(image);
      if (document.isPresent() && !mayDiscard(Review.of(document.get()))) {
        return false;
      }
    }
    return true;
  }

  private static List<ImagePlus> closedBy(String command) {
    List<ImagePlus> images = new ArrayList<>();
    if ("Close".equals(command) && closesAnImage(WindowManager.getActiveWindow())) {
      images.add(WindowManager.getCurrentImage());
    } else if ("Close All".equals(command) || "Quit".equals(command)) {
      int[] ids = WindowManager.getIDList();
      for (int id : ids == null ? new int[0] : ids) {
        images.add(WindowManager.getImage(id));
      }
    }
    return images;
  }

  private static boolean closesAnImage(Window active) {
    return active instanceof ImageWindow
        || !(active instanceof TextWindow
            || active instanceof PlugInFrame
            || active instanceof PlugInDialog);
  }

  private static boolean mayDiscard(Review review) {
    return ask(review, IJ.getInstance(), "Otherwise they are lost.");
  }

  /**
   * Offers to save any unsaved edits, and returns whether to go on.
   *
   * @param otherwise says what becomes of edits that aren't saved
   */
  public static boolean ask(Review review, Frame owner, String otherwise) {
    if (!review.document().hasUnsavedEdits() || !Host.hasWindows() || Host.inMacro()) {
      return true;
    }
    String question = "Save the edited beats of " + review.document().name() + "?\n" + otherwise;
    YesNoCancelDialog dialog = new YesNoCancelDialog(owner, TITLE, question, "Save", "Don't Save");
    return !dialog.cancelPressed() && (!dialog.yesPressed() || save(review));
  }

  private static boolean save(Review review) {
    Optional<Path> file = review.file().isPresent() ? review.file() : choose(review);
    try {
      file.ifPresent(review::saveAndRecord);
      return file.isPresent();
    } catch (BeatJException e) {
      FailureMessages.report(TITLE, e);
      return false;
    }
  }

  private static Optional<Path> choose(Review review) {
    Path suggested = review.suggestedFile();
    SaveDialog dialog =
        new SaveDialog(
            "Save Beats", suggested.toFile().getParent(), suggested.toFile().getName(), null);
    return Optional.ofNullable(dialog.getFileName())
        .map(name -> Paths.get(dialog.getDirectory(), name));
  }
}
