package org.beatj.io.saved;

import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.beatj.Version;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.PulseShape;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.Stretch;
import org.beatj.beat.Unreadable;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.beat.edit.Answer;
import org.beatj.beat.edit.Edit;
import org.beatj.io.identity.Fingerprint;

/** Writes saved beats as JSON with a line per beat, so that two reviews can be compared as text. */
final class SavedBeatsWriter {
  private static final String COLUMNS =
      "[\"sample\",\"label\",\"cluster\",\"confidence\",\"qrs_width_ms\",\"amplitude\",\"edited\","
          + "\"inferred\",\"offset\",\"pulse_ms\",\"waves\"]";

  private final Writer text;
  private final JsonWriter json;

  SavedBeatsWriter(OutputStream out) {
    text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    json = new JsonWriter(text);
    json.setIndent(" ");
  }

  void write(SavedBeats saved) throws IOException {
    json.beginObject();
    json.name("format").value(SavedBeats.FORMAT);
    json.name("version").value(SavedBeats.VERSION);
    json.name("written_by").value("BeatJ " + Version.get());
    write(saved.fingerprint());
    json.name("settings").beginObject();
    for (Map.Entry<String, String> setting : saved.settings().entrySet()) {
      json.name(setting.getKey()).value(setting.getValue());
    }
    json.endObject();
    json.name("columns").jsonValue(COLUMNS);
    write("result", saved.beats());
    json.name("edits").beginArray();
    for (Edit edit : saved.history().edits()) {
      json.beginObject().name("description").value(edit.description());
      write(edit.answers());
      write("removed", edit.removed());
      write("added", edit.added());
      json.endObject();
    }
    json.endArray().endObject();
    text.write('\n');
    text.flush();
  }

  private void write(List<Answer> answers) throws IOException {
    if (!answers.isEmpty()) {
      json.name("answers").beginArray();
      for (Answer answer : answers) {
        json.jsonValue("[" + answer.sample() + ",\"" + answer.reply() + "\"]");
      }
      json.endArray();
    }
  }

  private void write(Fingerprint fingerprint) throws IOException {
    json.name("recording").beginObject();
    json.name("rate_hz").value(fingerprint.rate);
    json.name("samples").value(fingerprint.length);
    json.name("lead_checksums").beginArray();
    for (String checksum : fingerprint.checksums) {
      json.value(checksum);
    }
    json.endArray().endObject();
  }

  private void write(String name, Beats beats) throws IOException {
    json.name(name).beginObject();
    json.name("source").value(beats.source().name().toLowerCase(Locale.ROOT));
    json.name("unreadable");
    writeUnreadable(beats.unreadable());
    json.name("sought").beginArray();
    for (RhythmEpisode.Kind kind : RhythmEpisode.Kind.values()) {
      if (beats.isSought(kind)) {
        json.value(kind.key());
      }
    }
    json.endArray().name("episodes").beginArray();
    for (RhythmEpisode episode : beats.episodes()) {
      json.beginArray().value(episode.start()).value(episode.end()).value(episode.kind().key());
      writeBeats(episode.coveredBeats());
      writeUnreadable(episode.coveredNoise());
      json.endArray();
    }
    json.endArray().name("spans").beginArray();
    for (NamedSpan span : beats.spans()) {
      write(span, span.name());
    }
    json.endArray().name("beats");
    writeBeats(beats);
    json.endObject();
  }

  private void writeBeats(Iterable<Beat> beats) throws IOException {
    json.beginArray();
    for (Beat beat : beats) {
      json.jsonValue(row(beat));
    }
    json.endArray();
  }

  private void writeUnreadable(Iterable<Unreadable> stretches) throws IOException {
    json.beginArray();
    for (Unreadable stretch : stretches) {
      write(stretch, stretch.cause().name().toLowerCase(Locale.ROOT));
    }
    json.endArray();
  }

  private void write(Stretch stretch, String what) throws IOException {
    json.jsonValue(
        "[" + stretch.start() + "," + stretch.end() + "," + new JsonPrimitive(what) + "]");
  }

  private static String row(Beat beat) {
    StringBuilder row = new StringBuilder("[").append(beat.sample());
    row.append(",\"").append(beat.label().name()).append("\",").append(beat.cluster());
    row.append(',').append(measures(beat.confidence(), beat.widthMs(), beat.amplitude()));
    row.append(',').append(beat.edited()).append(',').append(beat.inferred());
    row.append(',').append(beat.offset()).append(',').append(pulse(beat.pulse()));
    row.append(',').append(beat.waves().map(SavedBeatsWriter::waves).orElse("null"));
    return row.append(']').toString();
  }

  private static String pulse(PulseShape pulse) {
    if (pulse.equals(PulseShape.NONE)) {
      return "null";
    }
    return "["
        + measures(
            pulse.timeToPeakMs(),
            pulse.relaxation50Ms(),
            pulse.relaxation90Ms(),
            pulse.halfWidthMs())
        + "]";
  }

  /** The offset of each mark, the axis of each wave, and the keys of the corrected marks. */
  private static String waves(WaveMarks waves) {
    StringJoiner cells = new StringJoiner(",", "[", "]");
    StringJoiner corrected = new StringJoiner(",", "[", "]");
    for (WaveMark mark : WaveMark.values()) {
      cells.add(whole(waves.offset(mark)));
      if (waves.isCorrected(mark)) {
        corrected.add('"' + mark.key() + '"');
      }
    }
    for (EcgWave wave : EcgWave.values()) {
      cells.add(whole(waves.axis(wave)));
    }
    return cells.add(corrected.toString()).toString();
  }

  private static String whole(double value) {
    return Double.isNaN(value) ? "null" : Long.toString((long) value);
  }

  private static StringJoiner measures(float... measures) {
    StringJoiner cells = new StringJoiner(",");
    for (float measure : measures) {
      cells.add(Float.isFinite(measure) ? Float.toString(measure) : "null");
    }
    return cells;
  }
}
