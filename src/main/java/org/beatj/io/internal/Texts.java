package org.beatj.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.FileNames;

/** Turns the bytes of files that don't name their encoding into text. */
public final class Texts {
  private static final int PROBE = 512;

  private Texts() {}

  /**
   * Returns the encoding that a file's first bytes suggest: UTF-16 by its mark or its zero bytes,
   * UTF-8 if they are valid as such, and else the Western code page of Windows.
   */
  public static Charset charset(byte[] head) {
    if (head.length >= 2 && head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.length >= 2 && head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) {
      return StandardCharsets.UTF_16BE;
    }
    int pairs = Math.min(head.length, PROBE) / 2;
    int balance = 0;
    for (int i = 0; i < pairs; i++) {
      balance += (head[2 * i + 1] == 0 ? 1 : 0) - (head[2 * i] == 0 ? 1 : 0);
    }
    if (Math.abs(balance) > pairs / 2) {
      return balance > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    boolean invalid =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
            .isError();
    return invalid && markLength(head) == 0
        ? Charset.forName("windows-1252")
        : StandardCharsets.UTF_8;
  }

  /** Returns the length in bytes of the byte-order mark, or 0 if there is none. */
  public static int markLength(byte[] head) {
    int two = head.length < 2 ? 0 : (head[0] & 0xFF) << 8 | head[1] & 0xFF;
    if (two == 0xEFBB && head.length > 2 && head[2] == (byte) 0xBF) {
      return 3;
    }
    return two == 0xFFFE || two == 0xFEFF ? 2 : 0;
  }

  /** Returns so many bytes of a stream, or all of a shorter one. */
  public static byte[] head(InputStream in, int count) throws IOException {
    byte[] head = new byte[count];
    int length = 0;
    for (int read = 0; read >= 0 && length < count; length += Math.max(0, read)) {
      read = in.read(head, length, count - length);
    }
    return Arrays.copyOf(head, length);
  }

  /** Returns a text file that describes a recording, if it is within a limit in megabytes. */
  public static String whole(Path file, int megabytes) throws IOException {
    byte[] bytes = ByteFile.head(file, (megabytes << 20) + 1);
    if (bytes.length > megabytes << 20) {
      throw new BeatJException(
          FileNames.name(file) + " is larger than BeatJ's limit of " + megabytes + " MB.");
    }
    return decode(bytes);
  }

  /** Decodes the bytes of a file, without the byte-order mark. */
  public static String decode(byte[] bytes) {
    int mark = markLength(bytes);
    return new String(bytes, mark, bytes.length - mark, charset(bytes));
  }

  /** Decodes a field of fixed width, which ends early at a zero byte, and trims it. */
  public static String field(byte[] bytes, int start, int width) {
    int length = 0;
    while (length < width && bytes[start + length] != 0) {
      length++;
    }
    String text = new String(bytes, start, length, StandardCharsets.UTF_8);
    boolean invalid = text.indexOf('\uFFFD') >= 0;
    return printable(
        invalid ? new String(bytes, start, length, StandardCharsets.ISO_8859_1) : text);
  }

  /** Returns a name from a file, trimmed, with spaces in place of control characters. */
  public static String printable(String name) {
    char[] characters = name.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (Character.isISOControl(characters[i]) || isSpace(characters[i])) {
        characters[i] = ' ';
      }
    }
    return new String(characters).trim();
  }

  /** Reads a number, also with a decimal comma, or returns NaN. */
  public static double number(String text) {
    try {
      String plain = text.trim().replace(',', '.');
      return plain.length() > PROBE ? Double.NaN : new BigDecimal(plain).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Splits a line at white space into at most {@code limit} words; the last takes the rest. */
  public static List<String> words(String line, int limit) {
    List<String> words = new ArrayList<>();
    int end = 0;
    while (true) {
      int start = end;
      while (start < line.length() && isSpace(line.charAt(start))) {
        start++;
      }
      if (start == line.length()) {
        return words;
      }
      end = words.size() + 1 == limit ? line.length() : start;
      while (end < line.length() && !isSpace(line.charAt(end))) {
        end++;
      }
      words.add(line.substring(start, end));
    }
  }

  /** Returns whether a character is white space, a no-break space or a DOS end-of-file mark. */
  public static boolean isSpace(char character) {
    return character <= ' '
        ? character == ' ' || character >= '\t' && character <= '\r' || character == 0x1A
        : character >= 0xA0 && (Character.isSpaceChar(character) || character == '\uFEFF');
  }
}
