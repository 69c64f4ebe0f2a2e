package org.beatj.file;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Locale;

/** The parts of a file's name. */
public final class FileNames {
  private FileNames() {}

  /** Returns the name without its folder. */
  public static String name(Path file) {
    Path name = file.getFileName();
    return name == null ? "" : name.toString();
  }

  /** Returns whether a name can be made a path, which an ASCII locale denies to most letters. */
  public static boolean isSpellable(String name) {
    try {
      Paths.get(name);
      return true;
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Returns the name without its folder and last extension. */
  public static String stem(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** Returns a name or a window's title without what looks like an extension: up to 5 letters. */
  public static String withoutExtension(String title) {
    return title.replaceFirst("(?<=.)\\.\\w{1,5}$", "");
  }

  /** Returns the last extension in lower case and without the dot, or an empty string. */
  public static String extension(Path file) {
    String name = name(file);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }
}
