package org.beatj.io.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The ways in which binary files store a number. */
public enum SampleType {
  INT8(1),
  UINT8(1),
  INT16(2),
  /** As {@link #INT16}, but the lowest value marks a missing sample. */
  INT16_OR_MISSING(2),
  UINT16(2),
  INT24(3),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  FLOAT32(4),
  FLOAT64(8);

  private final int bytes;

  SampleType(int bytes) {
    this.bytes = bytes;
  }

  /** Returns the bytes of one number. */
  public int bytes() {
    return bytes;
  }

  /** Returns the number at a position of a buffer, in the buffer's byte order. */
  public double get(ByteBuffer in, int at) {
    switch (this) {
      case INT8:
        return in.get(at);
      case UINT8:
        return in.get(at) & 0xFF;
      case INT16:
        return in.getShort(at);
      case INT16_OR_MISSING:
        return in.getShort(at) == Short.MIN_VALUE ? Double.NaN : in.getShort(at);
      case UINT16:
        return in.getChar(at);
      case INT24:
        return in.order() == ByteOrder.LITTLE_ENDIAN
            ? in.get(at + 2) << 16 | in.getChar(at)
            : in.get(at) << 16 | in.getChar(at + 1);
      case INT32:
        return in.getInt(at);
      case UINT32:
        return Integer.toUnsignedLong(in.getInt(at));
      case INT64:
        return in.getLong(at);
      case UINT64:
        return in.getLong(at) + (in.getLong(at) < 0 ? 0x1p64 : 0);
      case FLOAT32:
        return in.getFloat(at);
      default:
        return in.getDouble(at);
    }
  }

  /**
   * Converts numbers that lie {@code stride} bytes apart to samples. What isn't finite becomes NaN.
   */
  public void convert(
      ByteBuffer in, int from, int stride, AdcScale scale, float[] out, int at, int count) {
    // The two common types get loops of their own, which hold no switch.
    if (this == INT16) {
      for (int i = 0; i < count; i++) {
        out[at + i] = scale.apply(in.getShort(from + i * stride));
      }
    } else if (this == FLOAT32) {
      for (int i = 0; i < count; i++) {
        out[at + i] = scale.apply(in.getFloat(from + i * stride));
      }
    } else {
      for (int i = 0; i < count; i++) {
        out[at + i] = scale.apply(get(in, from + i * stride));
      }
    }
  }
}
