package org.beatj.io.mat;

import java.io.IOException;
import org.beatj.file.Bytes;

/** Shows a matrix that is stored as rectangular chunks as if it were stored row after row. */
final class ChunkedBytes implements Bytes {
  private final Bytes chunks;
  private final long start;
  private final long rows;
  private final long rowBytes;
  private final int chunkRows;
  private final int chunkRowBytes;

  /** Takes the sides of the matrix and of a chunk, rows first, and the bytes of a number. */
  ChunkedBytes(Bytes chunks, long start, int[] sides, int[] chunk, int width) {
    this.chunks = chunks;
    this.start = start;
    rows = sides[0];
    rowBytes = (long) sides[1] * width;
    chunkRows = chunk[0];
    chunkRowBytes = chunk[1] * width;
  }

  @Override
  public long size() {
    return rows * rowBytes;
  }

  @Override
  public void read(long position, byte[] bytes, int count) throws IOException {
    long across = (rowBytes - 1) / chunkRowBytes + 1;
    byte[] part = new byte[Math.min(count, chunkRowBytes)];
    for (int done = 0; done < count; ) {
      long row = (position + done) / rowBytes;
      long column = (position + done) % rowBytes;
      long chunk = row / chunkRows * across + column / chunkRowBytes;
      long within = column % chunkRowBytes;
      int length =
          (int) Math.min(count - done, Math.min(chunkRowBytes - within, rowBytes - column));
      chunks.read(
          start + (chunk * chunkRows + row % chunkRows) * chunkRowBytes + within, part, length);
      System.arraycopy(part, 0, bytes, done, length);
      done += length;
    }
  }

  @Override
  public void close() throws IOException {
    chunks.close();
  }
}
