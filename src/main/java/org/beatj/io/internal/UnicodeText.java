package org.beatj.io.internal;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.beatj.BeatJException;

/** Opens text that BeatJ wrote in UTF-8, and that an editor may have saved again as UTF-16. */
public final class UnicodeText {
  private UnicodeText() {}

  /** Opens a file that begins with an ASCII character or a byte order mark, which is skipped. */
  public static BufferedReader open(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is no ordinary file");
    }
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      in.mark(2);
      Charset charset = charset(in.read(), in.read());
      in.reset();
      BufferedReader text = new BufferedReader(new InputStreamReader(in, charset));
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
      return text;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static Charset charset(int first, int second) {
    if (first == 0xFE || first == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return first == 0xFF || second == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
  }

  /** Puts a failure to read a file into words for the user. */
  public static BeatJException failure(Path file, IOException e) {
    if (e instanceof NoSuchFileException) {
      return new BeatJException(file + " doesn't exist.", e);
    }
    String cause = e instanceof AccessDeniedException ? "permission is denied" : e.getMessage();
    return new BeatJException(file + " can't be read: " + cause + ".", e);
  }
}
