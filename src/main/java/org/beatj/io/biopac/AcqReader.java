package org.beatj.io.biopac;

import static org.beatj.io.internal.SampleType.UINT32;
import static org.beatj.io.internal.SampleType.UINT8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.file.Bytes;
import org.beatj.io.biopac.AcqHeader.AcqChannel;
import org.beatj.io.internal.BlockStarts;
import org.beatj.io.internal.ChannelSet;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.ReadAhead;
import org.beatj.io.internal.Spool;
import org.beatj.io.internal.StartTime;
import org.beatj.io.internal.StoredChannel;
import org.beatj.signal.Marker;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;

/** Makes a recording of a file's channels, segments and markers. */
final class AcqReader {
  private static final int PACKED_HEADER = 60;
  private static final int LONGEST_LABEL = 1024;
  private static final int ZLIB = 0x78;

  private final Path file;
  private final Bytes bytes;
  private final ByteOrder order;
  private final ReadAhead in;
  private final AcqHeader header;
  private final ChannelSet set = new ChannelSet();

  /** Each channel's samples, and how many of them the file holds. */
  private final SampleSource[] sources;

  private final long[] held;

  AcqReader(Path file, Bytes bytes, ByteOrder order) throws IOException {
    this.file = file;
    this.bytes = bytes;
    this.order = order;
    in = new ReadAhead(bytes, order);
    try {
      header = new AcqHeader(in);
    } catch (EOFException e) {
      throw new BeatJException("The file is cut short within its header.", e);
    }
    sources = new SampleSource[header.channels.size()];
    held = new long[sources.length];
  }

  Recording recording() throws IOException {
    long size = header.channels.stream().mapToLong(each -> each.count * each.type.bytes()).sum();
    if (header.compressed) {
      InputLimits.checkUnpacked(size, bytes.size());
      unpack();
    } else {
      List<InterleavedChannel> all = InterleavedChannel.of(file, order, header, in, bytes.size());
      for (int i = 0; i < sources.length; i++) {
        sources[i] = all.get(i);
        held[i] = all.get(i).held(bytes.size());
      }
    }
    AcqMarkers markers =
        new AcqMarkers(in, header.revision, header.end + (header.compressed ? 0 : size));
    if (IntStream.range(0, held.length).anyMatch(i -> held[i] < header.channels.get(i).count)) {
      set.warn("The file is cut short.");
    } else if (!markers.whole) {
      set.warn("Its markers are cut short or damaged.");
    }
    place(markers);
    return set.recording();
  }

  /** Each channel is deflated on its own, always little-endian, somewhere after the journal. */
  private void unpack() throws IOException {
    try (Spool spool = new Spool()) {
      long position = header.end;
      for (int i = 0; i < sources.length; i++) {
        AcqChannel channel = header.channels.get(i);
        position = findPacked(position, channel.count * channel.type.bytes());
        if (position < 0) {
          break;
        }
        long start = packedStart(position);
        position = start + in.whole(UINT32, position + PACKED_HEADER - 4);
        long before = spool.size();
        spool.inflate(bytes, start, position, false);
        Matrix samples =
            new Matrix(spool.opener(), before, spool.size(), channel.type, ByteOrder.LITTLE_ENDIAN);
        sources[i] = samples.column(file, 0, 0, channel.scale);
        held[i] = Math.min(channel.count, samples.rows());
      }
      spool.finish();
    }
  }

  /**
   * Returns the next header of a channel of so many bytes, or -1. It is sought, since what lies
   * between it and the markers differs from version to version.
   */
  private long findPacked(long from, long size) throws IOException {
    long end = bytes.size();
    for (long at = from; at + PACKED_HEADER < end; at++) {
      if (in.whole(UINT32, at + PACKED_HEADER - 8) == size) {
        long start = packedStart(at);
        if (start < Math.min(end, at + LONGEST_LABEL) && in.whole(UINT8, start) == ZLIB) {
          return at;
        }
      }
    }
    return -1;
  }

  /** The channel's name and unit follow its header once more. */
  private long packedStart(long at) throws IOException {
    return at + PACKED_HEADER + in.whole(UINT32, at + 44) + in.whole(UINT32, at + 48);
  }

  private void place(AcqMarkers markers) {
    long ticks = 1;
    for (int i = 0; i < held.length; i++) {
      ticks = Math.max(ticks, held[i] * header.channels.get(i).divider);
    }
    TreeMap<Long, Double> delays = delays(markers.segments.headMap(ticks), ticks);
    for (int i = 0; i < held.length; i++) {
      AcqChannel channel = header.channels.get(i);
      StoredChannel stored = new StoredChannel(channel.lead);
      SampleSource source = sources[i];
      for (Map.Entry<Long, Double> segment : delays.entrySet()) {
        Long next = delays.higherKey(segment.getKey());
        long first = segment.getKey() / channel.divider;
        stored.add(
            first * channel.divider / header.rate + segment.getValue(),
            header.rate / channel.divider,
            (next == null ? held[i] : Math.min(held[i], next / channel.divider)) - first,
            (start, count, block) -> source.read(first + start, count, block));
      }
      set.add(stored);
    }
    for (Marker marker : markers.markers) {
      double delay = delays.floorEntry(Math.max(0, marker.sample())).getValue();
      set.mark(marker.sample() / header.rate + delay, marker.text());
    }
  }

  /** Returns, by each segment's first tick, the seconds for which the recorder had stood still. */
  private TreeMap<Long, Double> delays(Map<Long, StartTime> segments, long ticks) {
    InputLimits.check((long) segments.size() * held.length, InputLimits.SEGMENTS, "blocks");
    List<Long> firsts = new ArrayList<>(segments.keySet());
    firsts.add(ticks);
    double[] lengths = BlockStarts.lengths(firsts, header.rate);
    set.countsFrom(segments.get(0L));
    Optional<double[]> starts =
        BlockStarts.of(new ArrayList<>(segments.values()), lengths, header.rate);
    TreeMap<Long, Double> delays = new TreeMap<>(Collections.singletonMap(0L, 0.0));
    for (int i = 1; i < lengths.length; i++) {
      if (starts.isPresent()) {
        delays.put(firsts.get(i), starts.get()[i] - firsts.get(i) / header.rate);
      } else {
        set.warn(
            "Its "
                + lengths.length
                + " segments are joined, since the file doesn't give the time between them. The"
                + " interval across a join is wrong.");
      }
    }
    return delays;
  }
}
