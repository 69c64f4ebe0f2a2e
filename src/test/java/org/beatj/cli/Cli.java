package org.beatj.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.beatj.Jvm.Outcome;

/** Runs the command line inside the test's own JVM, which is much quicker than a fresh one. */
public final class Cli {
  private Cli() {}

  /** Runs {@code beatj} with these arguments. */
  public static Outcome run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] texts = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), texts);
    return new Outcome(status, out.toString(), err.toString());
  }
}
