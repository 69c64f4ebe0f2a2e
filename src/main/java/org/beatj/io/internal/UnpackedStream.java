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

  private final InputStream in;
  private final long most;
  private long count;
  private boolean cut;

  /** Takes over a stream that unpacks so many bytes. */
  public UnpackedStream(InputStream in, long packedBytes) {
    this.in = in;
    most = Math.max(FREE_BYTES, MAX_GROWTH * packedBytes);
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
      InputLimits.check(count, most, "bytes when unpacked");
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
