package org.beatj.io.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.beatj.io.internal.Spool;

/** Writes rows to a spool as floats: the leads and then, if there is a clock, its step. */
final class RowSpool implements RowReader.Sink {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Spool spool;
  private final boolean timed;
  private final ByteBuffer out = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.nativeOrder());

  RowSpool(Spool spool, boolean timed) {
    this.spool = spool;
    this.timed = timed;
  }

  @Override
  public void row(float[] values, float step) throws IOException {
    if (out.remaining() < Float.BYTES * (values.length + 1)) {
      flush();
    }
    for (float value : values) {
      out.putFloat(value);
    }
    if (timed) {
      out.putFloat(step);
    }
  }

  void flush() throws IOException {
    spool.append(out.array(), out.position());
    out.clear();
  }
}
