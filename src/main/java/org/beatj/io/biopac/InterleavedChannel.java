package org.beatj.io.biopac;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.file.FileFailures;
import org.beatj.io.biopac.AcqHeader.AcqChannel;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.ReadAhead;
import org.beatj.signal.SampleSource;

/**
 * A channel of a plain file. At each tick of the graph's rate, the channels whose turn it is store
 * a sample, as long as they have any left.
 *
 * <p>From the first tick at which a channel has none left, some versions write the rest a few bytes
 * early, over the end of that tick. Nothing tells so but the samples, which else are noise.
 */
final class InterleavedChannel implements SampleSource {
  private static final int MAX_GROUPS = 100;
  private static final int TRIED_CHANNELS = 32;
  private static final int MAX_SLIP = 16;
  private static final int TRIED_SAMPLES = 64;
  private static final double CLEARLY_LESS = 0.7;

  /** The channels of one rate and length, and their bytes before and from this channel on. */
  private static final class Peers {
    final long divider;
    final long count;
    long before;
    long after;

    Peers(AcqChannel like) {
      divider = like.divider;
      count = like.count;
    }
  }

  private final Path file;
  private final ByteOrder order;
  private final long start;
  private final AcqChannel channel;
  private final Peers[] groups;

  /** The first tick at which a channel has no sample left. */
  private final long shortTick;

  /** The bytes by which the ticks after it lie early. */
  private int slip;

  /** Where the next tick should start. */
  private long tail;

  /** Returns all channels of a file. */
  static List<InterleavedChannel> of(
      Path file, ByteOrder order, AcqHeader header, ReadAhead in, long size) throws IOException {
    long shortTick =
        header.channels.stream().mapToLong(each -> each.count * each.divider).min().orElse(0);
    List<InterleavedChannel> all = new ArrayList<>();
    long tail = header.end;
    for (AcqChannel each : header.channels) {
      all.add(new InterleavedChannel(file, order, header, all.size(), shortTick));
      tail += each.type.bytes() * Math.min(each.count, shortTick / each.divider + 1);
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int slip = 0; slip <= MAX_SLIP && shortTick > 0; slip += 2) {
      double roughness = 0;
      for (InterleavedChannel each : all.subList(0, Math.min(all.size(), TRIED_CHANNELS))) {
        roughness += each.roughness(in, size, slip);
      }
      if (roughness < CLEARLY_LESS * least) {
        best = slip;
        least = roughness;
      }
    }
    for (InterleavedChannel each : all) {
      each.slip = best;
      each.tail = tail;
    }
    return all;
  }

  /** Returns how much the samples after the short tick differ from the last before it. */
  private double roughness(ReadAhead in, long size, int early) throws IOException {
    long first = shortTick / channel.divider + 1;
    long last = Math.min(held(size), first + TRIED_SAMPLES);
    if (first >= last) {
      return 0;
    }
    double before = in.number(channel.type, position((shortTick - 1) / channel.divider));
    double sum = 0;
    for (long sample = first; sample < last; sample++) {
      double change = Math.abs(in.number(channel.type, position(sample) - early) - before);
      sum += Math.log1p(change < Short.MAX_VALUE ? change : Short.MAX_VALUE);
    }
    return sum;
  }

  private InterleavedChannel(
      Path file, ByteOrder order, AcqHeader header, int index, long shortTick) {
    this.shortTick = shortTick;
    this.file = file;
    this.order = order;
    start = header.end;
    channel = header.channels.get(index);
    Map<Long, Peers> alike = new HashMap<>();
    for (int i = 0; i < header.channels.size(); i++) {
      AcqChannel each = header.channels.get(i);
      Peers peers = alike.computeIfAbsent(each.count << 16 | each.divider, key -> new Peers(each));
      peers.before += i < index ? each.type.bytes() : 0;
      peers.after += i < index ? 0 : each.type.bytes();
    }
    InputLimits.check(alike.size(), MAX_GROUPS, "rates and lengths of channels");
    groups = alike.values().toArray(new Peers[0]);
  }

  private long position(long sample) {
    long tick = sample * channel.divider;
    long position = start;
    for (Peers peers : groups) {
      boolean same = peers.divider == channel.divider;
      long begun = (same ? sample : tick / peers.divider) + 1;
      long done = begun - (same || (begun - 1) * peers.divider == tick ? 1 : 0);
      position +=
          peers.before * Math.min(peers.count, begun) + peers.after * Math.min(peers.count, done);
    }
    return position;
  }

  /** Returns how many of its samples a file of this size holds. */
  long held(long size) {
    long low = 0;
    long high = channel.count;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (position(middle) + channel.type.bytes() <= size) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public void read(long first, int count, float[][] block) {
    try (Bytes bytes = ByteFile.open(file)) {
      ReadAhead in = new ReadAhead(bytes, order);
      for (int i = 0; i < count; i++) {
        long position = position(first + i);
        boolean lost = position < tail && position + channel.type.bytes() > tail - slip;
        double stored = in.number(channel.type, position < tail ? position : position - slip);
        block[0][i] = lost ? Float.NaN : channel.scale.apply(stored);
      }
    } catch (IOException e) {
      throw FileFailures.of(file, e);
    }
  }
}
