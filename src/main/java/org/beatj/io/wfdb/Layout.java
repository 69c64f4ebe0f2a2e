package org.beatj.io.wfdb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beatj.BeatJException;
import org.beatj.file.FileFailures;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.NamedFiles;
import org.beatj.signal.Lead;

/** What the headers of a record say together: its segments, its leads and its rate. */
final class Layout {
  private static final int MAX_SIGNAL_LINES = 200_000;

  final Header header;

  /** The header of each segment by its name, without gaps. It is empty for an ordinary record. */
  final Map<String, Header> segments = new LinkedHashMap<>();

  final List<Lead> leads = new ArrayList<>();

  /** The samples that the recording has in a frame: those of its fastest signal. */
  final int perFrame;

  private final boolean fixed;

  Layout(Path file) throws IOException {
    header = Header.read(file);
    int most = header.perFrame();
    int lines = 0;
    for (String name : header.segmentNames) {
      if (!name.equals(Header.GAP) && !segments.containsKey(name)) {
        Header segment = readSegment(name);
        segments.put(name, segment);
        most = Math.max(most, segment.perFrame());
        lines += segment.signals.size();
        InputLimits.check(lines, MAX_SIGNAL_LINES, "signals in its segments");
      }
    }
    perFrame = most;
    fixed =
        header.hasSegments()
            && header.segmentFrames.get(0) > 0
            && segments.values().stream().map(each -> each.signals.size()).distinct().count() == 1;
    for (Signal signal : header.signals) {
      leads.add(signal.lead);
    }
    for (Header segment : segments.values()) {
      targets(segment);
    }
  }

  private Header readSegment(String name) throws IOException {
    Path file = NamedFiles.resolve(header.file, name.endsWith(".hea") ? name : name + ".hea");
    try {
      Header segment = Header.read(file);
      if (segment.hasSegments()) {
        throw new BeatJException("A segment can't have segments of its own.");
      }
      if (Math.abs(segment.frameRate() - header.frameRate()) > 1e-6 * header.frameRate()) {
        throw new BeatJException(
            "Its rate is " + segment.frameRate() + " Hz, and the record's " + header.frameRate());
      }
      return segment;
    } catch (IOException | BeatJException e) {
      throw new BeatJException("Segment " + name + ": " + FileFailures.describe(e), e);
    }
  }

  /** Returns whether segments give different names of ECG leads to signals that are joined. */
  boolean joinsOtherLeads() {
    for (Header segment : segments.values()) {
      for (int i = 0; fixed && i < leads.size(); i++) {
        Lead lead = segment.signals.get(i).lead;
        if (lead.isNamedEcg() && !lead.name().equals(leads.get(i).name())) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns the lead of each signal of a header. Signals are matched by name, and a new name adds a
   * lead, so the first segment gives the order, and a change of lead is never hidden. Without a
   * layout segment, all segments have the same signals, which are matched by position.
   */
  int[] targets(Header segment) {
    int[] targets = new int[segment.signals.size()];
    boolean[] taken = new boolean[leads.size() + targets.length];
    for (int i = 0; i < targets.length; i++) {
      Lead lead = segment.signals.get(i).lead;
      int target = fixed ? i : 0;
      while (!fixed
          && target < leads.size()
          && (taken[target] || !leads.get(target).name().equals(lead.name()))) {
        target++;
      }
      if (target == leads.size()) {
        leads.add(lead);
        InputLimits.check(leads.size(), InputLimits.LEADS, "leads");
      }
      taken[target] = true;
      targets[i] = target;
    }
    return targets;
  }
}
