package org.beatj.io.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.beatj.BeatJException;

/**
 * Text as it comes out of an archive. It is refused as soon as it has grown far beyond what packing
 * makes of real tables, and it simply ends where the archive is cut short.
 */
public final class UnpackedStream extends InputStream {
  private static final long FREE_BYTES = 32L << 20;
  private static final int MAX_GROWTH = 100;

  /** Tells how many packed bytes the text so far may have come from. */
  @FunctionalInterface
  public interface PackedSize {
    /** Returns their number. */
    long bytes() throws IOException;
  }

  private final InputStream in;
  private final PackedSize packed;
  private long count;
  private boolean cut;

  /** Takes over a stream that unpacks. */
  public UnpackedStream(InputStream in, PackedSize packed) {
    this.in = in;
    this.packed = packed;
  }

  /** Refuses so many bytes of text if they come from too few. */
  public static void check(long bytes, long packedBytes) {
    InputLimits.check(bytes, Math.max(FREE_BYTES, MAX_GROWTH * packedBytes), "bytes when unpacked");
  }

  /** Returns whether the packed data ended early. */
  public boolean isCut() {
    return cut;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      int read = cut ? -1 : in.read(bytes, offset, length);
      count += Math.max(0, read);
      check(count, packed.bytes());
      return read;
    } catch (EOFException e) {
      cut = true;
      return -1;
    } catch (ZipException e) {
      throw new BeatJException("Its compressed data are damaged.", e);
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
