package org.beatj.io.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beatj.BeatJException;
import org.beatj.file.FileNames;
import org.beatj.io.internal.Texts;
import org.beatj.io.table.Heading;

/** The files that describe a physiological recording of BIDS: its JSON, and its run's events. */
final class BidsSidecars {
  /** The names of the tables in a data set that hold no recording. */
  static final String OTHER_TABLES =
      "(participants|(sub|task)-.*_(events|stim|scans|sessions|channels|electrodes|beh))\\.tsv";

  private static final String SUFFIX = "_physio";
  private static final int MAX_LEVELS = 4;

  private final Path file;

  /** The files of JSON that apply, the most general first. */
  private final List<Path> descriptions = new ArrayList<>();

  private Path events;

  BidsSidecars(Path file) {
    this.file = file;
    String name = FileNames.name(file);
    if (!name.endsWith(SUFFIX + ".tsv.gz") && !name.endsWith(SUFFIX + ".tsv")) {
      return;
    }
    String stem = name.substring(0, name.lastIndexOf(SUFFIX));
    List<String> parts = Arrays.asList(stem.split("_"));
    for (Path folder : folders()) {
      descriptions.addAll(applying(folder, parts, "physio.json"));
      for (Path table : applying(folder, parts, "events.tsv")) {
        events = table;
      }
    }
  }

  /** Returns the folders from the data set's top down to the file's, or else only that. */
  private List<Path> folders() {
    List<Path> folders = new ArrayList<>();
    Path folder = file.toAbsolutePath().normalize().getParent();
    for (; folder != null && folders.size() < MAX_LEVELS; folder = folder.getParent()) {
      folders.add(0, folder);
      if (Files.exists(folder.resolve("dataset_description.json"))) {
        return folders;
      }
    }
    return folders.subList(Math.max(0, folders.size() - 1), folders.size());
  }

  /**
   * Returns the files of a kind whose names have only the recording's parts, the shortest first.
   */
  private static List<Path> applying(Path folder, List<String> parts, String kind) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "*" + kind)) {
      for (Path entry : entries) {
        List<String> own = Arrays.asList(FileNames.name(entry).split("_"));
        if (own.get(own.size() - 1).equals(kind)
            && parts.containsAll(own.subList(0, own.size() - 1))) {
          found.add(entry);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Without a description the table has no rate, and opening it says so.
      return Collections.emptyList();
    }
    found.sort(
        Comparator.comparingInt((Path each) -> FileNames.name(each).length())
            .thenComparing(FileNames::name));
    return found;
  }

  /** Returns the recording's files. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(Collections.singletonList(file));
    files.addAll(descriptions);
    if (events != null) {
      files.add(events);
    }
    return files;
  }

  /** Returns what they say, which is nothing for a table that is no part of BIDS. */
  Description describe() throws IOException {
    Description description = new Description();
    if (descriptions.isEmpty()) {
      return description;
    }
    Map<String, JsonElement> keys = new HashMap<>();
    for (Path json : descriptions) {
      try {
        keys.putAll(JsonParser.parseString(Texts.whole(json, 1)).getAsJsonObject().asMap());
      } catch (JsonParseException | IllegalStateException e) {
        throw new BeatJException("Its description " + FileNames.name(json) + " is damaged.", e);
      }
    }
    double rate = Texts.number(text(keys.get("SamplingFrequency")));
    description.rate = rate > 0 ? rate : Double.NaN;
    description.headings = headings(keys);
    if (events != null) {
      double start = Texts.number(text(keys.get("StartTime")));
      readEvents(description, Double.isNaN(start) ? 0 : start);
    }
    return description;
  }

  private static List<Heading> headings(Map<String, JsonElement> keys) {
    List<Heading> headings = new ArrayList<>();
    JsonElement columns = keys.get("Columns");
    if (columns != null && columns.isJsonArray()) {
      for (JsonElement column : columns.getAsJsonArray()) {
        JsonElement about = keys.get(text(column));
        String unit = about instanceof JsonObject ? text(((JsonObject) about).get("Units")) : "";
        headings.add(new Heading(text(column), unit.equals("n/a") ? "" : unit));
      }
    }
    return headings;
  }

  private static String text(JsonElement value) {
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }

  /** Onsets count from the start of the scan, as the recording's own start does. */
  private void readEvents(Description description, double start) throws IOException {
    try (Lines lines = Lines.of(TextSource.of(events))) {
      Cells cells = new Cells('\t');
      List<String> names = cells.split(lines.next() ? lines.text() : "").texts();
      int onset = names.indexOf("onset");
      int type = names.indexOf("trial_type");
      while (onset >= 0 && lines.next()) {
        double seconds = Texts.number(cells.split(lines.text()).text(onset)) - start;
        boolean typed = type >= 0 && !cells.holds(type, "n/a");
        description.markers.add(
            Math.rint(seconds * description.rate), typed ? cells.text(type) : "event");
      }
    }
  }
}
