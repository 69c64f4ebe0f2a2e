package org.beatj.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.beatj.file.ByteFile;
import org.beatj.io.internal.Texts;
import org.beatj.io.internal.UnpackedStream;

/** Text that can be read from its start more than once. */
@FunctionalInterface
public interface TextSource {
  /** Opens the text. The caller closes it. */
  InputStream open() throws IOException;

  /** Returns the first bytes, or all of a shorter text. */
  default byte[] head(int count) throws IOException {
    try (InputStream in = open()) {
      return Texts.head(in, count);
    }
  }

  /** Returns whether a file's first bytes are those of gzip. */
  static boolean isGzip(byte[] head) {
    return head.length > 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
  }

  /** Returns the text of a file, which may be gzipped. */
  static TextSource of(Path file) throws IOException {
    if (!isGzip(ByteFile.head(file, 3))) {
      return () -> Files.newInputStream(file);
    }
    return () -> {
      SeekableByteChannel packed = Files.newByteChannel(file);
      try {
        return new UnpackedStream(
            new GZIPInputStream(Channels.newInputStream(packed), 1 << 16), packed::position);
      } catch (IOException e) {
        packed.close();
        throw e;
      }
    };
  }
}
