package org.beatj.batch;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beatj.BeatJException;
import org.beatj.Version;
import org.beatj.analysis.Settings;
import org.beatj.file.FileFailures;

/** The form of {@code settings.json}. */
final class SettingsFile {
  private static final String FORMAT = "BeatJ batch";
  private static final int FORMAT_VERSION = 1;

  /** How the file starts. */
  static final String START = "{\n  \"format\": \"" + FORMAT + "\"";

  private SettingsFile() {}

  static String text(BatchSettings settings) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.beginObject().name("format").value(FORMAT).name("format_version").value(FORMAT_VERSION);
      json.name("version").value(Version.get()).name("inputs").beginArray();
      for (Path input : settings.inputs()) {
        json.value(input.toAbsolutePath().normalize().toString());
      }
      json.endArray().name("subfolders").value(settings.subfolders());
      json.name("filter").value(settings.filter()).name("window").value(settings.window());
      Optional<Path> spans = settings.spans();
      if (spans.isPresent()) {
        json.name("spans").value(spans.get().toAbsolutePath().normalize().toString());
      }
      json.name("report").value(settings.reports()).name("analysis").beginObject();
      for (Map.Entry<String, String> option : settings.analysis().toText().entrySet()) {
        json.name(option.getKey()).value(option.getValue());
      }
      json.endObject().endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  static BatchSettings read(Path file) {
    try (Reader reader = Files.newBufferedReader(file)) {
      return parse(JsonParser.parseReader(reader).getAsJsonObject(), file);
    } catch (IOException | BeatJException e) {
      throw FileFailures.of(file, e);
    } catch (JsonParseException
        | IllegalArgumentException
        | IllegalStateException
        | UnsupportedOperationException e) {
      throw new BeatJException(file + ": These are no settings of a batch, or damaged ones.", e);
    }
  }

  private static BatchSettings parse(JsonObject json, Path file) {
    if (!get(json, "format").getAsString().equals(FORMAT)) {
      throw new BeatJException("These are no settings of a batch.");
    }
    if (get(json, "format_version").getAsInt() > FORMAT_VERSION) {
      throw new BeatJException("A newer BeatJ wrote these settings. Update BeatJ to read them.");
    }
    List<Path> inputs = new ArrayList<>();
    for (JsonElement input : get(json, "inputs").getAsJsonArray()) {
      inputs.add(file.resolveSibling(input.getAsString()));
    }
    Map<String, String> options = new LinkedHashMap<>();
    get(json, "analysis")
        .getAsJsonObject()
        .asMap()
        .forEach((key, value) -> options.put(key, value.getAsString()));
    return new BatchSettings(inputs, Settings.fromText(options))
        .withSubfolders(get(json, "subfolders").getAsBoolean())
        .withFilter(get(json, "filter").getAsString())
        .withWindow(get(json, "window").getAsDouble())
        .withSpans(json.has("spans") ? file.resolveSibling(json.get("spans").getAsString()) : null)
        .withReports(get(json, "report").getAsBoolean());
  }

  private static JsonElement get(JsonObject json, String key) {
    if (!json.has(key)) {
      throw new BeatJException("These are no settings of a batch: '" + key + "' is missing.");
    }
    return json.get(key);
  }
}
