package org.beatj.io.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/**
 * Gives the HDF5 library a file that it can't map into memory, which would keep it open, and ends
 * its reading when a damaged file sends it in circles.
 */
final class MeteredChannel implements SeekableByteChannel {
  private static final long FREE_BYTES = 1 << 22;
  private static final int PASSES = 8;

  /** What a read costs at least, in bytes. */
  private static final int LEAST_COST = 64;

  private final SeekableByteChannel file;
  private long left;

  MeteredChannel(SeekableByteChannel file) throws IOException {
    this.file = file;
    left = FREE_BYTES + PASSES * file.size();
  }

  @Override
  public int read(ByteBuffer into) throws IOException {
    left -= Math.max(LEAST_COST, into.remaining());
    if (left < 0) {
      throw new IOException("Its parts refer to each other in a circle.");
    }
    return file.read(into);
  }

  @Override
  public long position() throws IOException {
    return file.position();
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    file.position(position);
    return this;
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
