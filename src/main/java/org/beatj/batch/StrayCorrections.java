package org.beatj.batch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.beatj.BeatJException;
import org.beatj.beat.Beats;
import org.beatj.file.FileFailures;
import org.beatj.file.FileNames;
import org.beatj.io.BeatsCsv;
import org.beatj.io.Recordings;
import org.beatj.io.identity.Fingerprint;
import org.beatj.io.saved.SavedBeats;
import org.beatj.review.Corrections;
import org.beatj.signal.Recording;

/**
 * The corrections in an output folder that bear no input's name. A result's name changes when a
 * namesake joins the study or a recording is renamed, and its corrections must follow it.
 */
final class StrayCorrections {
  private final OutputFolder folder;
  private final List<Input> inputs;
  private final Set<Path> named = new HashSet<>();
  private final Map<Path, Integer> recordingIds = new TreeMap<>();

  /** The inputs that a receipt ties files to. That tells even two copies of a recording apart. */
  private final Map<Path, Input> owners = new HashMap<>();

  StrayCorrections(OutputFolder folder, List<Input> inputs) {
    this.folder = folder;
    this.inputs = inputs;
    for (Input input : inputs) {
      if (input.failure() == null) {
        Path result = folder.resolve(input.name() + Output.TABLE.suffix);
        named.add(absolute(result));
        named.add(absolute(folder.resolve(input.name() + SavedBeats.SUFFIX)));
        Corrections.beside(input.file).forEach(file -> named.add(absolute(file)));
      }
    }
    search("");
  }

  /** Looks through a folder, and those of its sub-folders that a batch has written to. */
  private void search(String subfolder) {
    Path place = absolute(folder.resolve(subfolder));
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(place)) {
      for (Path entry : entries) {
        String name = subfolder + FileNames.name(entry);
        if (named.contains(entry) || !FileNames.isSpellable(name)) {
          continue;
        }
        if (name.endsWith(Output.TABLE.suffix) || name.endsWith(SavedBeats.SUFFIX)) {
          consider(entry, name);
        } else if (Files.isDirectory(folder.state(name)) && Files.isDirectory(entry)) {
          search(name + "/");
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      throw FileFailures.of(place, e);
    }
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private void consider(Path file, String name) {
    boolean table = name.endsWith(Output.TABLE.suffix);
    Optional<Receipt> receipt =
        Receipt.read(folder.receipt(name.substring(0, name.lastIndexOf(".beats."))));
    if (table && receipt.isPresent() && receipt.get().isIntact(Output.TABLE, file)) {
      return;
    }
    OptionalInt id = recordingId(file, table);
    if (id.isPresent()) {
      recordingIds.put(file, id.getAsInt());
      for (Input input : inputs) {
        if (receipt.isPresent() && receipt.get().origin.contains(Sources.stamp(input.file))) {
          owners.put(file, input);
        }
      }
    }
  }

  private static OptionalInt recordingId(Path file, boolean table) {
    try {
      return table
          ? BeatsCsv.editedRecordingId(file)
          : OptionalInt.of(SavedBeats.read(file).beats().recordingId());
    } catch (BeatJException e) {
      // The recording that it may belong to will meet the fault, and name it.
      return OptionalInt.of(Beats.NO_RECORDING_ID);
    }
  }

  /** Returns the files that may be an input's, as far as can be told without opening it. */
  List<Path> perhapsOf(Input input) {
    List<Path> files = new ArrayList<>();
    for (Map.Entry<Path, Integer> stray : recordingIds.entrySet()) {
      Input owner = owners.get(stray.getKey());
      boolean traced = stray.getValue() != Beats.NO_RECORDING_ID;
      boolean namesake =
          FileNames.name(stray.getKey()).startsWith(Recordings.name(input.file) + ".beats.");
      if (owner == null ? traced || namesake : owner == input) {
        files.add(stray.getKey());
      }
    }
    return files;
  }

  /** Returns the files of an input, with those that only their beats can show to be another's. */
  List<Path> of(Input input, Recording recording) {
    List<Path> files = perhapsOf(input);
    if (files.isEmpty()) {
      return Collections.emptyList();
    }
    Set<Integer> ids = new HashSet<>(Fingerprint.of(recording).ids());
    ids.add(Beats.NO_RECORDING_ID);
    files.removeIf(file -> !ids.contains(recordingIds.get(file)));
    return files;
  }
}
