package org.beatj;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public recordings, which are not part of the project. */
public final class SharedData {
  private SharedData() {}

  /** Returns a file or folder of the data, or skips the test, saying so, where it is absent. */
  public static Path get(String relative) {
    Path path = Path.of(System.getProperty("beatj.data", "../shared/data"), relative);
    assumeTrue(Files.exists(path), () -> "Skipped: " + path + " is absent. Set -Dbeatj.data=DIR.");
    return path.toAbsolutePath().normalize();
  }
}
