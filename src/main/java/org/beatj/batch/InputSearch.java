package org.beatj.batch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.beat.BeatSource;
import org.beatj.file.FileFailures;
import org.beatj.file.FileNames;
import org.beatj.io.Recordings;
import org.beatj.text.Wildcards;

/** Finds the recordings of a batch: each once, in the order given and by name within a folder. */
final class InputSearch {
  private final BatchSettings settings;
  private final String filter;
  private final Map<Path, Input> found = new LinkedHashMap<>();
  private final Set<Path> visited = new HashSet<>();
  private int matches;

  private InputSearch(BatchSettings settings) {
    this.settings = settings;
    String text = settings.filter();
    filter = Wildcards.isPattern(text) ? text : "*" + text + "*";
  }

  /**
   * Returns the named inputs. A folder that gives none is an input that fails.
   *
   * @throws BeatJException if there is nothing but such folders
   */
  static List<Input> find(BatchSettings settings) {
    if (settings.inputs().isEmpty()) {
      throw new UsageException("Name a recording or a folder of recordings.");
    }
    InputSearch search = new InputSearch(settings);
    for (Path input : settings.inputs()) {
      search.addGiven(input);
    }
    List<Input> inputs = new ArrayList<>(search.found.values());
    if (search.matches == 0) {
      throw new BeatJException(inputs.get(0).failure());
    }
    Input.assignNames(inputs);
    return inputs;
  }

  private void addGiven(Path input) {
    if (!Files.isDirectory(input)) {
      add(new Input(Recordings.files(input).get(0), 1, null));
      return;
    }
    int before = matches;
    visited.clear();
    addFolder(input, 1);
    if (matches == before) {
      String named = settings.filter().isEmpty() ? "" : " named like '" + settings.filter() + "'";
      String where = settings.subfolders() ? "." : ". Its sub-folders weren't searched.";
      add(new Input(input, 1, input + ": The folder holds no recording" + named + where));
    }
  }

  private void addFolder(Path folder, int depth) {
    try {
      // A link may lead back to a folder above.
      if (!visited.add(folder.toRealPath())) {
        return;
      }
      for (Path file : files(folder)) {
        if (passesFilter(file)
            && !settings.spans().filter(table -> isSame(table, file)).isPresent()) {
          add(new Input(file, depth, null));
        }
      }
      if (settings.subfolders()) {
        for (Path subfolder : subfolders(folder)) {
          addFolder(subfolder, depth + 1);
        }
      }
    } catch (IOException e) {
      add(new Input(folder, Math.max(1, depth - 1), FileFailures.of(folder, e).getMessage()));
    } catch (BeatJException e) {
      add(new Input(folder, Math.max(1, depth - 1), e.getMessage()));
    }
  }

  /** Returns whether two paths lead to one file that exists. */
  static boolean isSame(Path one, Path other) {
    try {
      return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  /** Takes a folder's movies too if pulses are asked for, or if there is nothing else to take. */
  private SortedSet<Path> files(Path folder) {
    SortedSet<Path> files = new TreeSet<>(Recordings.list(folder));
    if (settings.analysis().detector().source() == BeatSource.PULSE
        || files.isEmpty() && !settings.subfolders()) {
      files.addAll(Recordings.movies(folder));
    }
    return files;
  }

  private boolean passesFilter(Path file) {
    return settings.filter().isEmpty()
        || Recordings.files(file).stream()
            .anyMatch(part -> Wildcards.match(filter, FileNames.name(part)));
  }

  private static SortedSet<Path> subfolders(Path folder) throws IOException {
    SortedSet<Path> folders = new TreeSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (Files.isDirectory(entry) && !FileNames.name(entry).startsWith(".")) {
          folders.add(entry);
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return folders;
  }

  private void add(Input input) {
    matches += input.failure() == null ? 1 : 0;
    found.putIfAbsent(input.absolute(), input);
  }
}
