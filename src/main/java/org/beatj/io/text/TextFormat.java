package org.beatj.io.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.FileNames;
import org.beatj.io.Format;
import org.beatj.io.internal.ForeignFiles;
import org.beatj.io.internal.Texts;
import org.beatj.signal.Recording;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** Tables of text, whatever their extension. It comes last, since text has no signature. */
@Plugin(type = Format.class, priority = Priority.VERY_LOW)
public final class TextFormat implements Format {
  private static final int HEAD_BYTES = 4096;

  /** Documents and lists that lie beside recordings, by their names. */
  private static final String DOCUMENT =
      "(read_?me|licen[cs]e|copying|change(s|log)|sha\\d*sums|md5sums|records|annotators|doi"
          + "|citation|manifest|requirements)([-_ .]\\D*)?";

  /** How BeatJ's own tables begin. */
  private static final String RESULT =
      "(?s)\"?(sample,time_s,label|file,(status|event|name|start_s)|record,qrs_se)\\b.*"
          .replace(",", "\"?[,;\t]\"?");

  @Override
  public String name() {
    return "Text";
  }

  @Override
  public List<String> extensions() {
    return Arrays.asList("csv", "tsv", "txt", "gz");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    try {
      return isText(Texts.decode(TextSource.isGzip(head) ? TextSource.of(file).head(1024) : head));
    } catch (IOException | BeatJException e) {
      return false;
    }
  }

  private static boolean isText(String head) {
    for (int i = 0; i < head.length(); i++) {
      if (head.charAt(i) < ' ' && !Texts.isSpace(head.charAt(i))) {
        return false;
      }
    }
    return !head.isEmpty();
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    TextSource text = TextSource.of(file);
    byte[] head = text.head(HEAD_BYTES);
    if (TextSource.isGzip(ByteFile.head(file, 3)) && !recognizes(file, head)) {
      throw new BeatJException("This is an archive of something other than text. Unpack it first.");
    }
    if (Spike2Text.fits(Texts.decode(head))) {
      return Spike2Text.read(file, text);
    }
    if (WithingsExport.fits(Texts.decode(head))) {
      return WithingsExport.read(file, text);
    }
    checkHead(head);
    return new TextReader(file, text, new BidsSidecars(file).describe()).open(rate);
  }

  /** Opens a table that another format has written as text. */
  public static Recording open(Path file, TextSource table, OptionalDouble rate)
      throws IOException {
    checkHead(table.head(HEAD_BYTES));
    return new TextReader(file, table, new Description()).open(rate);
  }

  /** Returns whether a text starts as one of BeatJ's own tables does. */
  public static boolean isResult(String head) {
    return head.matches(RESULT);
  }

  @Override
  public List<Path> files(Path file) {
    return new BidsSidecars(file).files();
  }

  /** Refuses what its first bytes show to be no table of samples. */
  static void checkHead(byte[] bytes) {
    String head = Texts.decode(bytes);
    if (isResult(head)) {
      throw new BeatJException("This is a table of results, not a recording.");
    }
    Optional<String> foreign = ForeignFiles.byContent(bytes);
    if (foreign.isPresent()) {
      throw new BeatJException(foreign.get());
    }
    if (!isText(head.substring(0, Math.min(head.length(), 256)))) {
      throw new BeatJException("It holds binary data, not text.");
    }
  }

  @Override
  public boolean isUnrelated(Path file) throws IOException {
    String name = FileNames.name(file).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    if (!name.matches("(?s).*\\.(csv|tsv|txt)")
        || name.substring(0, name.length() - 4).matches(DOCUMENT)
        || name.matches(BidsSidecars.OTHER_TABLES)) {
      return true;
    }
    try {
      String head = Texts.decode(TextSource.of(file).head(HEAD_BYTES));
      return isResult(head) || name.endsWith(".txt") && isProse(head);
    } catch (BeatJException e) {
      return false;
    }
  }

  /** Notes have sentences and no row of numbers. A table that lost its rows has no sentences. */
  private static boolean isProse(String head) {
    boolean sentence = false;
    for (String line : head.split("[\r\n]+")) {
      long digits = line.chars().filter(Character::isDigit).count();
      long letters = line.chars().filter(Character::isLetter).count();
      if (digits > letters || line.startsWith("# OpenSignals")) {
        return false;
      }
      sentence |= line.indexOf('\t') < 0 && Texts.words(line, 3).size() == 3;
    }
    return sentence && isText(head);
  }
}
