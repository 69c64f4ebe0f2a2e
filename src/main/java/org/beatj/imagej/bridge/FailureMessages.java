package org.beatj.imagej.bridge;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.util.concurrent.atomic.AtomicInteger;
import org.beatj.BeatJException;
import org.beatj.imagej.Host;

/** Tells the user of a failure in one message, and stops the macro that met it. */
public final class FailureMessages {
  private static final AtomicInteger COUNT = new AtomicInteger();

  private FailureMessages() {}

  /** Returns how many failures were reported, since ImageJ itself ends any macro with status 0. */
  public static int count() {
    return COUNT.get();
  }

  /** Reports a failure: in a dialog if there are windows, and else on standard error. */
  public static void report(String title, Throwable failure) {
    COUNT.incrementAndGet();
    String message = message(failure);
    if (Boolean.getBoolean("beatj.trace")) {
      failure.printStackTrace();
    }
    if (Host.hasWindows()) {
      // In a macro, ImageJ adds the line's number and stops it.
      IJ.error(title, wrapped(message));
    } else {
      System.err.println(title + ": " + message);
      stopMacro(message);
    }
  }

  /** Stops the macro that this thread runs, if any, without a word. */
  static void stopMacro(String reason) {
    Interpreter macro = Interpreter.getInstance();
    if (macro != null && (Host.inMacro() || !Host.hasWindows())) {
      // This is Interpreter.abort(), without its two seconds of waiting for this very thread.
      macro.setIgnoreErrors(true);
      macro.abort(reason);
    }
    if (Host.inMacro()) {
      Macro.abort();
    }
  }

  /** Shows a message that stops nothing. */
  static void show(String title, String message) {
    IJ.showMessage(title, wrapped(message));
  }

  /** Breaks text into lines, which ImageJ's dialogs don't do. */
  static String wrapped(String text) {
    return text.replaceAll("(?m)(?=.{81})(.{1,80}) ", "$1\n");
  }

  private static String message(Throwable failure) {
    if (failure instanceof BeatJException) {
      return failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory. Give it more under Edit > Options > Memory & Threads.";
    }
    return "Unexpected " + failure + ". Start Java with -Dbeatj.trace=true to see where.";
  }
}
