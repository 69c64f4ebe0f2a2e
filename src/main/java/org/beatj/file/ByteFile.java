package org.beatj.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A file that is open for reading at any position. */
public final class ByteFile implements Bytes {
  private final FileChannel channel;

  private ByteFile(FileChannel channel) {
    this.channel = channel;
  }

  /** Opens a regular file. A pipe or device is refused, since reading one may never end. */
  public static ByteFile open(Path file) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new IOException("This is no regular file.");
    }
    return new ByteFile(FileChannel.open(file));
  }

  /** Returns the first bytes of a file, or all of a shorter one. */
  public static byte[] head(Path file, int count) throws IOException {
    try (ByteFile in = open(file)) {
      return in.read(0, (int) Math.min(count, in.size())).array();
    }
  }

  /** Returns whether some bytes hold an ASCII text at a position. */
  public static boolean matches(byte[] bytes, int position, String text) {
    boolean same = position + text.length() <= bytes.length;
    for (int i = 0; same && i < text.length(); i++) {
      same = bytes[position + i] == text.charAt(i);
    }
    return same;
  }

  @Override
  public long size() throws IOException {
    return channel.size();
  }

  @Override
  public void read(long position, byte[] bytes, int count) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, count);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException();
      }
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
