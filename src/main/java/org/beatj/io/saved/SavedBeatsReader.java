package org.beatj.io.saved;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.PulseShape;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Unreadable;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.beat.edit.Answer;
import org.beatj.beat.edit.Edit;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.Reply;
import org.beatj.io.identity.Fingerprint;
import org.beatj.io.internal.UnicodeText;

/**
 * Reads saved beats in passes, so that the keys may come in any order: first what the file is and
 * which recording it is of, then the beats. Unknown keys and further columns are skipped, which
 * lets a later release add some without a new version.
 */
final class SavedBeatsReader {
  /** Reads one value. */
  private interface Part<T> {
    T read() throws IOException;
  }

  /** No mark lies more seconds from its beat. */
  private static final double FARTHEST_MARK = 10;

  private final Path file;
  private JsonReader json;
  private int version;
  private Fingerprint fingerprint;

  SavedBeatsReader(Path file) {
    this.file = file;
  }

  SavedBeats read() {
    String format = pass(() -> find("format", this::textOrNull));
    if (!SavedBeats.FORMAT.equals(format)) {
      throw new BeatJException(file + " is no file of beats saved by BeatJ.");
    }
    version = pass(() -> required(find("version", json::nextInt), "version"));
    if (version > SavedBeats.VERSION) {
      throw new BeatJException(
          (file + " was saved by a newer BeatJ, in version " + version + " of the format. ")
              + ("This BeatJ reads version " + SavedBeats.VERSION + ": update it."));
    }
    fingerprint = pass(() -> required(find("recording", this::fingerprint), "recording"));
    return pass(this::content);
  }

  private <T> T pass(Part<T> part) {
    try (JsonReader reader = new JsonReader(UnicodeText.open(file))) {
      json = reader;
      return parse(part);
    } catch (IOException e) {
      throw UnicodeText.failure(file, e);
    }
  }

  private <T> T parse(Part<T> part) throws IOException {
    try {
      return part.read();
    } catch (EOFException e) {
      throw new BeatJException(file + " is damaged: it is cut short.", e);
    } catch (MalformedJsonException | IllegalStateException | NumberFormatException e) {
      throw new BeatJException(file + " is damaged: unexpected text at " + json.getPath() + ".", e);
    } catch (IllegalArgumentException e) {
      throw new BeatJException(file + " is damaged: " + e.getMessage() + ".", e);
    }
  }

  /** Returns the value of a key of the outermost object, or null. */
  private <T> T find(String key, Part<T> value) throws IOException {
    try {
      json.beginObject();
    } catch (MalformedJsonException | EOFException | IllegalStateException e) {
      return null;
    }
    while (json.hasNext()) {
      if (json.nextName().equals(key)) {
        return value.read();
      }
      json.skipValue();
    }
    return null;
  }

  private String textOrNull() throws IOException {
    return json.peek() == JsonToken.STRING ? json.nextString() : null;
  }

  private Fingerprint fingerprint() throws IOException {
    double rate = 0;
    long length = 0;
    List<String> checksums = new ArrayList<>();
    for (json.beginObject(); json.hasNext(); ) {
      switch (json.nextName()) {
        case "rate_hz":
          rate = json.nextDouble();
          break;
        case "samples":
          length = json.nextLong();
          break;
        case "lead_checksums":
          checksums = list(json::nextString);
          break;
        default:
          json.skipValue();
      }
    }
    json.endObject();
    return rate > 0 && length > 0 && !checksums.isEmpty()
        ? new Fingerprint(rate, length, checksums)
        : null;
  }

  private SavedBeats content() throws IOException {
    Map<String, String> settings = null;
    Beats result = null;
    List<Edit> edits = null;
    for (json.beginObject(); json.hasNext(); ) {
      switch (json.nextName()) {
        case "settings":
          settings = settings();
          break;
        case "result":
          result = beats();
          break;
        case "edits":
          edits = list(this::edit);
          break;
        default:
          json.skipValue();
      }
    }
    json.endObject();
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw new IllegalStateException();
    }
    History history =
        History.of(
            required(result, "result").withRecordingId(fingerprint.ids().get(0)),
            required(edits, "edits"));
    return new SavedBeats(fingerprint, history, required(settings, "settings"));
  }

  private Map<String, String> settings() throws IOException {
    Map<String, String> settings = new LinkedHashMap<>();
    for (json.beginObject(); json.hasNext(); ) {
      settings.put(json.nextName(), json.nextString());
    }
    json.endObject();
    return settings;
  }

  private Edit edit() throws IOException {
    String description = null;
    Beats removed = null;
    Beats added = null;
    List<Answer> answers = new ArrayList<>();
    for (json.beginObject(); json.hasNext(); ) {
      switch (json.nextName()) {
        case "description":
          description = json.nextString();
          break;
        case "answers":
          answers = list(() -> row(() -> new Answer(json.nextLong(), constant(Reply.class))));
          break;
        case "removed":
          removed = beats();
          break;
        case "added":
          added = beats();
          break;
        default:
          json.skipValue();
      }
    }
    json.endObject();
    return new Edit(
        required(description, "description"),
        required(removed, "removed"),
        required(added, "added"),
        answers);
  }

  private Beats beats() throws IOException {
    List<Beat> beats = null;
    List<Unreadable> unreadable = null;
    List<RhythmEpisode> episodes = new ArrayList<>();
    List<NamedSpan> spans = new ArrayList<>();
    List<RhythmEpisode.Kind> sought = new ArrayList<>();
    BeatSource source = BeatSource.ECG;
    for (json.beginObject(); json.hasNext(); ) {
      switch (json.nextName()) {
        case "beats":
          beats = list(() -> row(this::beat));
          break;
        case "unreadable":
          unreadable = list(() -> row(this::stretch));
          break;
        case "source":
          source = constant(BeatSource.class);
          break;
        case "sought":
          sought = list(() -> constant(RhythmEpisode.Kind.class));
          break;
        case "episodes":
          episodes = list(() -> row(this::episode));
          break;
        case "spans":
          spans = list(() -> row(this::span));
          break;
        default:
          json.skipValue();
      }
    }
    json.endObject();
    Beats read =
        new Beats(
                fingerprint.rate,
                fingerprint.length,
                required(beats, "beats"),
                required(unreadable, "unreadable"))
            .withEpisodes(episodes)
            .withSpans(spans)
            .withSource(source);
    for (RhythmEpisode.Kind kind : sought) {
      read = read.withSought(kind, true);
    }
    return read;
  }

  private Beat beat() throws IOException {
    Beat beat =
        new Beat(json.nextLong(), constant(BeatClass.class))
            .withCluster(Math.max(Beat.NO_CLUSTER, json.nextInt()))
            .withConfidence(measure())
            .withSize(measure(), measure())
            .withEdited(json.nextBoolean());
    if (version < 2) {
      return beat;
    }
    beat = beat.withInferred(json.nextBoolean()).withOffset(offset()).withPulse(pulse());
    return json.hasNext() && json.peek() != JsonToken.NULL
        ? beat.withWaves(row(this::waves))
        : beat;
  }

  private WaveMarks waves() throws IOException {
    WaveMarks waves = WaveMarks.NONE;
    for (WaveMark mark : WaveMark.values()) {
      float offset = measure();
      if (Math.abs(offset) > FARTHEST_MARK * fingerprint.rate
          || waves.inOrder(mark, offset) > offset) {
        throw new IllegalArgumentException(
            "the mark at " + json.getPreviousPath() + " is out of place");
      }
      waves = waves.with(mark, offset);
    }
    for (EcgWave wave : EcgWave.values()) {
      waves = waves.withAxis(wave, Math.IEEEremainder(measure(), 360));
    }
    for (WaveMark mark : list(() -> constant(WaveMark.class))) {
      waves = waves.withCorrected(mark);
    }
    return waves;
  }

  private float offset() throws IOException {
    float offset = measure();
    if (!(Math.abs(offset) <= 1)) {
      throw new IllegalArgumentException(
          "the offset at " + json.getPreviousPath() + " is no fraction");
    }
    return offset;
  }

  private PulseShape pulse() throws IOException {
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
      return PulseShape.NONE;
    }
    return row(() -> new PulseShape(measure(), measure(), measure(), measure()));
  }

  private RhythmEpisode episode() throws IOException {
    return new RhythmEpisode(json.nextLong(), json.nextLong(), constant(RhythmEpisode.Kind.class))
        .covering(list(() -> row(this::beat)), list(() -> row(this::stretch)));
  }

  private NamedSpan span() throws IOException {
    return new NamedSpan(json.nextLong(), json.nextLong(), json.nextString());
  }

  private Unreadable stretch() throws IOException {
    return new Unreadable(json.nextLong(), json.nextLong(), constant(Unreadable.Cause.class));
  }

  private float measure() throws IOException {
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
      return Float.NaN;
    }
    return Float.parseFloat(json.nextString());
  }

  private <E extends Enum<E>> E constant(Class<E> type) throws IOException {
    String text = json.nextString();
    try {
      return Enum.valueOf(type, text.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is unknown at " + json.getPreviousPath(), e);
    }
  }

  private <T> T row(Part<T> cells) throws IOException {
    json.beginArray();
    T value = cells.read();
    while (json.hasNext()) {
      json.skipValue();
    }
    json.endArray();
    return value;
  }

  private <T> List<T> list(Part<T> element) throws IOException {
    List<T> elements = new ArrayList<>();
    for (json.beginArray(); json.hasNext(); ) {
      elements.add(element.read());
    }
    json.endArray();
    return elements;
  }

  private static <T> T required(T value, String key) {
    if (value == null) {
      throw new IllegalArgumentException("\"" + key + "\" is missing or incomplete");
    }
    return value;
  }
}
