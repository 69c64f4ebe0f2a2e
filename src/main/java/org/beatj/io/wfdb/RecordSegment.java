package org.beatj.io.wfdb;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.FileFailures;
import org.beatj.file.FileNames;
import org.beatj.io.internal.NamedFiles;
import org.beatj.signal.Lead;

/** The signals of one header: a whole ordinary record, or one segment of a longer one. */
final class RecordSegment {
  private final List<Track> tracks = new ArrayList<>();
  private final boolean[] present;
  private final int perFrame;
  private long frames;

  /**
   * Opens the signal files and verifies their checksums.
   *
   * @param leads those of the recording
   * @param targets for each signal, the index of its lead
   * @param perFrame the recording's samples a frame
   */
  RecordSegment(
      Header header, List<Lead> leads, int[] targets, int perFrame, Collection<String> warnings)
      throws IOException {
    this.perFrame = perFrame;
    present = new boolean[leads.size()];
    for (Map.Entry<String, List<Integer>> group : groups(header).entrySet()) {
      List<Signal> signals = new ArrayList<>();
      for (int index : group.getValue()) {
        signals.add(header.signals.get(index));
      }
      SignalFile file = new SignalFile(NamedFiles.resolve(header.file, group.getKey()), signals);
      Map<Long, Track> bySkew = new LinkedHashMap<>();
      for (int i = 0; i < signals.size(); i++) {
        int lead = targets[group.getValue().get(i)];
        double factor = factor(signals.get(i).lead, leads.get(lead));
        Channel channel = new Channel(file, i, lead, perFrame, factor);
        bySkew.putIfAbsent(channel.skew, new Track(file, channel.skew));
        bySkew.get(channel.skew).channels.add(channel);
        present[lead] = true;
      }
      tracks.addAll(bySkew.values());
      frames = Math.max(frames, file.frames - Collections.max(bySkew.keySet()));
      verify(file, header.frames(), warnings);
    }
    if (header.frames() > 0) {
      frames = Math.min(frames, header.frames());
    }
  }

  /** Returns the indices of the signals of each file. */
  private static Map<String, List<Integer>> groups(Header header) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < header.signals.size(); i++) {
      Signal signal = header.signals.get(i);
      if (!signal.isNull()) {
        Encoding.of(signal.format);
        groups.putIfAbsent(signal.file, new ArrayList<>());
        groups.get(signal.file).add(i);
      }
    }
    return groups;
  }

  private static double factor(Lead from, Lead to) {
    if (from.unit().equalsIgnoreCase(to.unit())) {
      return 1;
    }
    OptionalDouble source = from.millivoltsPerUnit();
    OptionalDouble target = to.millivoltsPerUnit();
    return source.isPresent() && target.isPresent()
        ? source.getAsDouble() / target.getAsDouble()
        : 1;
  }

  private static void verify(SignalFile file, long stated, Collection<String> warnings)
      throws IOException {
    String name = FileNames.name(file.path);
    if (file.frames < stated) {
      warnings.add(FileFailures.cutShort(name, file.frames, stated, "samples"));
    }
    boolean checked = false;
    for (Signal signal : file.signals) {
      // Many programs write 0 in place of a checksum.
      checked |= stated > 0 && stated <= file.frames && signal.checksum != 0;
      if (!signal.calibrated) {
        warnings.add("The header gives no gain, so WFDB's default of 200 units per mV is used.");
      }
    }
    if (checked || file.needsPass()) {
      int[] sums = file.sums(stated);
      for (int i = 0; checked && i < sums.length; i++) {
        Signal signal = file.signals.get(i);
        if (signal.hasChecksum && signal.checksum != (short) sums[i]) {
          warnings.add(
              "The checksum of "
                  + signal.lead.name()
                  + " in "
                  + name
                  + " differs from the header's: the file may be damaged.");
        }
      }
    }
  }

  /** Returns the number of frames up to where the longest file has samples of all its signals. */
  long frames() {
    return frames;
  }

  /** Reads samples into a block from index {@code at} on. Those that no file holds are NaN. */
  void read(long start, int count, float[][] block, int at) {
    for (int lead = 0; lead < block.length; lead++) {
      if (!present[lead]) {
        Channel.clear(block[lead], at, at + count);
      }
    }
    for (Track track : tracks) {
      try {
        track.read(start, count, block, at);
      } catch (IOException | BeatJException e) {
        throw FileFailures.of(track.file.path, e);
      }
    }
  }

  /** The signals of a file that have the same skew, and so are decoded together. */
  private final class Track {
    final SignalFile file;
    final long skew;
    final List<Channel> channels = new ArrayList<>();

    Track(SignalFile file, long skew) {
      this.file = file;
      this.skew = skew;
    }

    void read(long start, int count, float[][] block, int at) throws IOException {
      long first = start + skew * perFrame;
      long end = Math.min(file.frames, frames + skew) * perFrame;
      int held = (int) Math.max(0, Math.min(count, end - first));
      boolean wanted = false;
      for (Channel channel : channels) {
        wanted |= block[channel.lead] != null;
        Channel.clear(block[channel.lead], at + held, at + count);
      }
      if (!wanted || held == 0) {
        return;
      }
      try (SignalFile.Cursor cursor = file.new Cursor()) {
        int done = 0;
        while (done < held) {
          cursor.load((first + done) / perFrame, (first + held - 1) / perFrame + 1);
          int within = (int) ((first + done) % perFrame);
          int length = (int) Math.min(held - done, (long) cursor.count * perFrame - within);
          for (Channel channel : channels) {
            if (block[channel.lead] != null) {
              channel.convert(cursor, within, length, block[channel.lead], at + done);
            }
          }
          done += length;
        }
      }
    }
  }
}
