package org.beatj.io.biopac;

import static org.beatj.io.internal.SampleType.FLOAT64;
import static org.beatj.io.internal.SampleType.INT16;
import static org.beatj.io.internal.SampleType.INT32;
import static org.beatj.io.internal.SampleType.UINT16;
import static org.beatj.io.internal.SampleType.UINT32;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.beatj.BeatJException;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.ReadAhead;
import org.beatj.io.internal.SampleType;
import org.beatj.io.table.Heading;
import org.beatj.io.table.TableTiming;
import org.beatj.signal.Lead;

/**
 * What stands before the samples: the graph's header, one for each channel, the settings of the
 * hardware, and each channel's type of number. The journal, which may name people, is not read.
 */
final class AcqHeader {
  static final int FIRST_BYTES = 24;

  /** The first revision of the layout of AcqKnowledge 4. */
  static final int VERSION_4 = 61;

  private static final int FIRST_WITH_DIVIDERS = 38;
  private static final int FIRST_COMPRESSED = 41;
  private static final int SHORTEST_CHANNEL = 112;
  private static final int TYPES_SOUGHT = 4096;

  /** A channel as its header gives it. */
  static final class AcqChannel {
    Lead lead;
    long count;

    /** It has a sample at every so many ticks of the graph's rate. */
    int divider;

    SampleType type;
    AdcScale scale;
  }

  final int revision;
  final double rate;
  final boolean compressed;
  final List<AcqChannel> channels = new ArrayList<>();

  /** Where the samples start, or in a compressed file the markers. */
  final long end;

  private final ReadAhead in;

  AcqHeader(ReadAhead in) throws IOException {
    this.in = in;
    revision = (int) in.whole(INT32, 2);
    rate = TableTiming.roundest(1000 / in.number(FLOAT64, 16), 1e-9);
    long position = in.whole(INT32, 6);
    int flag = revision < VERSION_4 ? 1936 : 972;
    compressed = revision >= FIRST_COMPRESSED && flag < position && in.whole(INT32, flag) != 0;
    for (long left = in.whole(INT16, 10); left > 0; ) {
      long length = in.whole(INT32, position);
      if (length < 8) {
        throw damaged();
      }
      // From version 4.3 on, short blocks of other settings come first.
      if (length >= SHORTEST_CHANNEL) {
        addChannel(position, length);
        left--;
      }
      position += length;
    }
    end = findTypes(position + in.whole(revision < VERSION_4 ? UINT16 : UINT32, position));
  }

  /** Returns the byte order in which a file's first fields make sense. */
  static Optional<ByteOrder> order(byte[] head) {
    for (ByteOrder order : new ByteOrder[] {ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN}) {
      ByteBuffer fields = ByteBuffer.wrap(Arrays.copyOf(head, FIRST_BYTES)).order(order);
      if (fields.getInt(2) >= 30
          && fields.getInt(2) < 1000
          && fields.getInt(6) >= FIRST_BYTES
          && fields.getShort(10) > 0
          && InputLimits.isRate(1000 / fields.getDouble(16))) {
        return Optional.of(order);
      }
    }
    return Optional.empty();
  }

  private void addChannel(long at, long length) throws IOException {
    AcqChannel channel = new AcqChannel();
    channel.lead = new Heading(in.text(at + 6, 40), in.text(at + 68, 20)).lead(channels.size() + 1);
    channel.count = in.whole(UINT32, at + 88);
    channel.scale = AdcScale.withOffset(in.number(FLOAT64, at + 92), in.number(FLOAT64, at + 100));
    int divider = revision < VERSION_4 ? 250 : 152;
    boolean divided = revision >= FIRST_WITH_DIVIDERS && divider < length;
    channel.divider = divided ? (int) Math.max(1, in.whole(UINT16, at + divider)) : 1;
    channels.add(channel);
    InputLimits.check(channels.size(), InputLimits.LEADS, "channels");
  }

  /** Some versions put more before the types than the settings' length says. */
  private long findTypes(long from) throws IOException {
    for (long start = from; start < from + TYPES_SOUGHT; start++) {
      int found = 0;
      while (found < channels.size() && readType(start + 4L * found, channels.get(found))) {
        found++;
      }
      if (found == channels.size()) {
        // Floating-point samples are in their unit already.
        channels.forEach(each -> each.scale = each.type == INT16 ? each.scale : AdcScale.NONE);
        return start + 4L * found;
      }
    }
    throw damaged();
  }

  private boolean readType(long at, AcqChannel channel) throws IOException {
    long size = in.whole(UINT16, at);
    long code = in.whole(UINT16, at + 2);
    channel.type = size == 2 ? INT16 : FLOAT64;
    return size == 2 && code == 2 || size == 8 && code <= 1;
  }

  private static BeatJException damaged() {
    return new BeatJException("The header is damaged: its parts don't fit their lengths.");
  }
}
