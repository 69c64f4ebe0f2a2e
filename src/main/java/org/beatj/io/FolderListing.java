package org.beatj.io;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.beatj.file.FileNames;
import org.beatj.runtime.Plugins;

/** Tells the recordings of a folder from their parts and from other files. */
final class FolderListing {
  private FolderListing() {}

  static List<Path> of(Path folder) throws IOException {
    List<Format> formats = Plugins.of(Format.class);
    SortedSet<Path> recordings = new TreeSet<>();
    Set<Path> parts = new HashSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path file : entries) {
        Optional<Format> named = Recordings.byExtension(file, formats);
        boolean candidate =
            !FileNames.name(file).startsWith(".") && named.isPresent() && !Files.isDirectory(file);
        if (candidate && !parts.contains(file.normalize())) {
          List<Path> files = files(file, named.get());
          if (!files.isEmpty()) {
            recordings.add(files.get(0));
            for (Path part : files.subList(1, files.size())) {
              parts.add(part.normalize());
            }
          }
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    List<Path> listed = new ArrayList<>();
    for (Path file : recordings) {
      if (!parts.contains(file.normalize())) {
        listed.add(file);
      }
    }
    return listed;
  }

  static List<Path> movies(Path folder) throws IOException {
    SortedSet<Path> movies = new TreeSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, FolderListing::isMovie)) {
      entries.forEach(movies::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return new ArrayList<>(movies);
  }

  /** A TIFF file is a movie or a signal by its content. */
  private static boolean isMovie(Path file) {
    Optional<Format> named = Recordings.byExtension(file, Plugins.of(Format.class));
    if (!named.isPresent() || FileNames.name(file).startsWith(".") || !Files.isRegularFile(file)) {
      return false;
    }
    try {
      return named.get().holdsMovies()
          || Recordings.find(file).filter(Format::holdsMovies).isPresent();
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the files of a recording, or none if the file is something else. */
  private static List<Path> files(Path file, Format named) {
    try {
      return named.holdsMovies() || named.isUnrelated(file)
          ? Collections.emptyList()
          : Recordings.files(file);
    } catch (IOException e) {
      return Collections.singletonList(file);
    }
  }
}
