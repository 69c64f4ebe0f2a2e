package org.beatj.io.internal;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.beatj.BeatJException;
import org.beatj.file.Bytes;

/**
 * Keeps what is costly to make again, such as parsed text, without filling the heap. Up to 16 MB
 * stay in memory. More goes to a temporary file that is mapped and then deleted, so that the system
 * frees it with the recording, also after a crash.
 */
public final class Spool implements Closeable {
  private static final int PAGE = 1 << 18;
  private static final int PAGES_IN_MEMORY = 64;
  private static final int MAPPING = 1 << 30;

  private final List<ByteBuffer> pages = new ArrayList<>();
  private ByteBuffer page = ByteBuffer.allocate(PAGE);
  private FileChannel file;
  private long size;
  private Bytes finished;

  /** Returns the number of bytes so far. */
  public long size() {
    return size;
  }

  /** Appends the start of an array. */
  public void append(byte[] bytes, int count) throws IOException {
    int done = 0;
    while (done < count) {
      int length = Math.min(count - done, page.remaining());
      page.put(bytes, done, length);
      done += length;
      if (!page.hasRemaining()) {
        store();
      }
    }
    size += count;
  }

  /**
   * Appends what a stretch of a file holds deflated, and returns false if that ends early.
   *
   * @param bare whether it lacks zlib's header and checksum
   */
  public boolean inflate(Bytes in, long start, long end, boolean bare) throws IOException {
    long fileSize = in.size();
    long stop = Math.min(end, fileSize);
    byte[] packed = new byte[(int) Math.max(0, Math.min(stop - start, 1 << 16))];
    byte[] plain = new byte[1 << 16];
    Inflater inflater = new Inflater(bare);
    try {
      long position = start;
      while (!inflater.finished()) {
        int count = inflater.inflate(plain);
        append(plain, count);
        InputLimits.checkUnpacked(size, fileSize);
        if (count == 0 && !inflater.finished()) {
          int length = (int) Math.min(packed.length, stop - position);
          if (length <= 0 || !inflater.needsInput()) {
            return false;
          }
          in.read(position, packed, length);
          inflater.setInput(packed, 0, length);
          position += length;
        }
      }
      return true;
    } catch (DataFormatException e) {
      throw new BeatJException("Its compressed data are damaged.", e);
    } finally {
      inflater.end();
    }
  }

  /** Returns the way to the bytes, which works once the writing is finished. */
  public Bytes.Opener opener() {
    return () -> finished;
  }

  /** Returns the finished bytes as a stream. */
  public InputStream stream() {
    return new InputStream() {
      private long position;

      @Override
      public int read() throws IOException {
        return position < size ? finished.read(position++, 1).get() & 0xFF : -1;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = (int) Math.min(length, size - position);
        finished.read(position, count).get(bytes, offset, count);
        position += count;
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }

  private void store() throws IOException {
    page.flip();
    pages.add(page);
    if (file == null && pages.size() <= PAGES_IN_MEMORY) {
      page = ByteBuffer.allocate(PAGE);
      return;
    }
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("beatj", ".samples"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (ByteBuffer full : pages) {
        while (full.hasRemaining()) {
          file.write(full);
        }
      }
    } catch (ClosedByInterruptException e) {
      throw e;
    } catch (IOException e) {
      throw new BeatJException(
          "Its samples need room in the folder of temporary files, "
              + System.getProperty("java.io.tmpdir")
              + ", which is full or can't be written. Name another with -Djava.io.tmpdir=FOLDER.",
          e);
    }
    pages.clear();
    page.clear();
  }

  /**
   * Ends the writing, and returns the bytes. Any thread may read them, and closing does nothing.
   */
  public Bytes finish() throws IOException {
    store();
    if (file == null) {
      finished = new Pages(pages, PAGE, size);
      return finished;
    }
    List<ByteBuffer> mappings = new ArrayList<>();
    for (long start = 0; start < size; start += MAPPING) {
      mappings.add(file.map(FileChannel.MapMode.READ_ONLY, start, Math.min(MAPPING, size - start)));
    }
    finished = new Pages(mappings, MAPPING, size);
    return finished;
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private static final class Pages implements Bytes {
    private final List<ByteBuffer> pages;
    private final int pageSize;
    private final long size;

    Pages(List<ByteBuffer> pages, int pageSize, long size) {
      this.pages = pages;
      this.pageSize = pageSize;
      this.size = size;
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public void read(long position, byte[] bytes, int count) throws IOException {
      if (position + count > size) {
        throw new EOFException();
      }
      int done = 0;
      while (done < count) {
        ByteBuffer view = pages.get((int) ((position + done) / pageSize)).duplicate();
        view.position((int) ((position + done) % pageSize));
        int length = Math.min(count - done, view.remaining());
        view.get(bytes, done, length);
        done += length;
      }
    }

    @Override
    public void close() {
      // The garbage collector frees the pages.
    }
  }
}
