package org.beatj.cli;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import org.beatj.BeatJException;
import org.beatj.command.OpenEcg;
import org.beatj.imagej.bridge.Bridge;
import org.beatj.imagej.bridge.Standalone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Opens the ImageJ that the jar holds, for those who have no Fiji. */
@Command(name = "gui", description = "Open ImageJ with BeatJ in its Plugins menu.")
final class GuiCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A recording to open.")
  private Path file;

  @Override
  public Integer call() throws InterruptedException {
    if (!hasDisplay()) {
      throw new BeatJException("There is no display. Use analyze or macro, which need none.");
    }
    Standalone.start();
    if (file != null) {
      Bridge.run(OpenEcg.class, Collections.singletonMap("file", file.toString()));
    }
    return untilQuit();
  }

  /** Returns whether Java can open windows. */
  static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance();
    } catch (AWTError e) {
      throw new BeatJException(e.getMessage() + " To run without one, unset DISPLAY.", e);
    }
  }

  /** Waits while the user works. ImageJ ends the process itself. */
  static int untilQuit() throws InterruptedException {
    Thread.currentThread().join();
    return Main.OK;
  }
}
