package org.beatj.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import net.imagej.patcher.LegacyInjector;
import org.beatj.file.FileFailures;
import org.beatj.imagej.bridge.Standalone;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a macro as a headless Fiji would, but with an exit status that tells of a failure. */
@Command(name = "macro", description = "Run an ImageJ macro without a display.")
final class MacroCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE.ijm", description = "The macro.")
  private Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ARG",
      description = "What getArgument() returns.")
  private String argument = "";

  @Override
  public Integer call() {
    String text = read();
    System.setProperty("java.awt.headless", "true");
    // The patches must be in place before the first class of ImageJ loads.
    LegacyInjector.preinit();
    PrintWriter err = spec.commandLine().getErr();
    boolean done =
        Standalone.runMacro(
            text, argument, problem -> err.println("beatj: " + file + ": " + problem));
    return done ? Main.OK : Main.FAILED;
  }

  /** Reads UTF-8, or else ISO 8859-1 as ImageJ does. */
  private String read() {
    try {
      byte[] bytes = Files.readAllBytes(file);
      try {
        String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        return text.replaceFirst("^\uFEFF", "");
      } catch (CharacterCodingException e) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
      }
    } catch (IOException e) {
      throw FileFailures.of(file, e);
    }
  }
}
