package org.beatj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.beatj.BeatJException;
import org.beatj.io.MissingRateException;
import org.beatj.io.internal.InputLimits;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;

/** Reads a record as its segments in a row. An ordinary record has one. */
final class RecordReader implements SampleSource {
  private static final int MAX_WARNINGS = 12;

  private final Layout layout;
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The segments that have a length, with null for a gap. */
  private final List<RecordSegment> segments = new ArrayList<>();

  /** The sample at which each segment starts, and then the record's length. */
  private final long[] starts;

  private long stored;

  private RecordReader(Layout layout) throws IOException {
    this.layout = layout;
    Header header = layout.header;
    starts = new long[header.segmentNames.size() + 2];
    if (header.hasSegments()) {
      addSegments(header);
    } else {
      RecordSegment whole = open(header);
      add(whole, whole.frames());
    }
  }

  static Recording open(Path file, OptionalDouble rate) throws IOException {
    Layout layout = new Layout(file);
    if (layout.leads.isEmpty()) {
      throw new BeatJException("The record has no signals.");
    }
    double ownRate = layout.header.frameRate() * layout.perFrame;
    if (ownRate == 0 && !rate.isPresent()) {
      throw new MissingRateException(file, "The header gives a rate of 0.");
    }
    RecordReader reader = new RecordReader(layout);
    if (reader.stored == 0) {
      throw new BeatJException("The record's signal files hold no samples.");
    }
    if (!layout.header.statesRate() && !rate.isPresent()) {
      reader.warnings.add("The header gives no rate, so WFDB's default of 250 Hz is used.");
    }
    if (layout.joinsOtherLeads()) {
      reader.warnings.add(
          "The segments name their leads differently. They are joined by position.");
    }
    long length = reader.starts[reader.segments.size()];
    InputLimits.checkGaps(length, reader.stored);
    return layout
        .header
        .start()
        .addTo(new Recording(rate.orElse(ownRate), length, layout.leads, reader))
        .withWarnings(reader.warnings());
  }

  private void addSegments(Header header) throws IOException {
    Map<String, RecordSegment> opened = new HashMap<>();
    long total = 0;
    for (int i = 0; i < header.segmentNames.size(); i++) {
      String name = header.segmentNames.get(i);
      long frames = header.segmentFrames.get(i);
      Header own = layout.segments.get(name);
      if (own != null && frames > 0) {
        if (!opened.containsKey(name)) {
          opened.put(name, open(own));
        }
        if (own.frames() != frames) {
          warnings.add("The record and its segment " + name + " disagree on the segment's length.");
        }
      }
      add(opened.get(name), frames);
      total += frames;
    }
    if (header.frames() > 0 && header.frames() != total) {
      warnings.add(
          "The header gives " + header.frames() + " samples, but its segments have " + total + ".");
    }
  }

  private RecordSegment open(Header header) throws IOException {
    return new RecordSegment(
        header, layout.leads, layout.targets(header), layout.perFrame, warnings);
  }

  private void add(RecordSegment segment, long frames) {
    if (frames > 0) {
      long end = starts[segments.size()] + frames * layout.perFrame;
      InputLimits.check(end, InputLimits.SAMPLES, "samples");
      segments.add(segment);
      starts[segments.size()] = end;
      stored += segment == null ? 0 : Math.min(frames, segment.frames()) * layout.perFrame;
    }
  }

  private List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (all.size() > MAX_WARNINGS + 1) {
      all.subList(MAX_WARNINGS, all.size()).clear();
      all.add("There are " + (warnings.size() - MAX_WARNINGS) + " more warnings.");
    }
    return all;
  }

  @Override
  public void read(long start, int count, float[][] block) {
    int found = Arrays.binarySearch(starts, 0, segments.size(), start);
    int done = 0;
    for (int index = found >= 0 ? found : -found - 2; done < count; index++) {
      int length = (int) Math.min(count - done, starts[index + 1] - start - done);
      RecordSegment segment = segments.get(index);
      if (segment == null) {
        for (float[] lead : block) {
          Channel.clear(lead, done, done + length);
        }
      } else {
        segment.read(start + done - starts[index], length, block, done);
      }
      done += length;
    }
  }
}
