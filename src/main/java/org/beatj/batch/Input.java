package org.beatj.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.beatj.file.FileFailures;
import org.beatj.file.FileNames;
import org.beatj.io.Recordings;

/** A recording of a batch, with the names that tell it from every other. */
final class Input {
  final Path file;

  private final String failure;

  private final Path absolute;

  /** How many of the last parts of the path the names show. */
  private int depth;

  private String name;

  Input(Path file, int depth, String failure) {
    this.file = file;
    this.depth = depth;
    this.failure = failure;
    absolute = file.toAbsolutePath().normalize();
  }

  /**
   * Names the inputs. Those of one name get more of their folders, then their extension, and last a
   * number. Case doesn't tell results apart, since on many disks it doesn't.
   */
  static void assignNames(Collection<Input> inputs) {
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Input input : clashing(inputs, Input::label)) {
        if (input.depth < input.absolute.getNameCount()) {
          input.depth++;
          grown = true;
        }
      }
    }
    for (Input input : inputs) {
      input.name = input.folders() + Recordings.name(input.absolute);
    }
    for (Input input : clashing(inputs, each -> fold(each.name))) {
      input.name = input.folders() + input.fileName().replace('.', '_');
    }
    Set<String> taken = new HashSet<>();
    for (Input input : inputs) {
      String wanted = input.name;
      for (int number = 2; !taken.add(fold(input.name)); number++) {
        input.name = wanted + "-" + number;
      }
    }
  }

  private static List<Input> clashing(Collection<Input> inputs, Function<Input, String> key) {
    Map<String, Integer> counts = new HashMap<>();
    for (Input input : inputs) {
      counts.merge(key.apply(input), 1, Integer::sum);
    }
    List<Input> clashing = new ArrayList<>();
    for (Input input : inputs) {
      if (counts.get(key.apply(input)) > 1) {
        clashing.add(input);
      }
    }
    return clashing;
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Returns why a folder gave no recordings or a name can't be used, or else null. */
  String failure() {
    boolean spellable = FileNames.isSpellable(label());
    return failure != null || spellable ? failure : file + ": " + FileFailures.LOCALE;
  }

  Path absolute() {
    return absolute;
  }

  /** Returns what the column {@code file} shows, such as {@code week1/100.hea}. */
  String label() {
    return folders() + fileName();
  }

  /** Returns the path of its results in the output folder, without their suffix. */
  String name() {
    return name;
  }

  private String fileName() {
    return String.valueOf(absolute.getFileName());
  }

  private String folders() {
    StringJoiner folders = new StringJoiner("/", "", "/").setEmptyValue("");
    int count = absolute.getNameCount();
    for (int i = Math.max(0, count - depth); i < count - 1; i++) {
      folders.add(absolute.getName(i).toString());
    }
    return folders.toString();
  }
}
