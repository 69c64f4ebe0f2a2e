package org.beatj.io.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.FileNames;
import org.beatj.io.Format;
import org.beatj.io.internal.Spool;
import org.beatj.io.internal.Texts;
import org.beatj.io.text.TextFormat;
import org.beatj.signal.Recording;
import org.scijava.plugin.Plugin;

/** Excel's workbooks since 2007, as LibreOffice and others also write them. */
@Plugin(type = Format.class)
public final class XlsxFormat implements Format {
  /** A sheet with fewer rows is a list of subjects or results. */
  private static final int FEWEST_ROWS = 500;

  @Override
  public String name() {
    return "Excel";
  }

  @Override
  public List<String> extensions() {
    return Arrays.asList("xlsx", "xlsm");
  }

  /** Many things are ZIP archives, so the extension must fit too. */
  @Override
  public boolean recognizes(Path file, byte[] head) {
    return ByteFile.matches(head, 0, "PK\3\4") && extensions().contains(FileNames.extension(file));
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    try (Workbook book = new Workbook(file);
        Spool text = new Spool()) {
      new SheetText(book, text).write(Integer.MAX_VALUE);
      text.finish();
      return TextFormat.open(file, text::stream, rate).withWarnings(book.warnings);
    }
  }

  /** Excel keeps a lock file, whose name starts with a tilde, beside each open workbook. */
  @Override
  public boolean isUnrelated(Path file) throws IOException {
    if (FileNames.name(file).startsWith("~$")) {
      return true;
    }
    try (Workbook book = new Workbook(file);
        Spool text = new Spool()) {
      int rows = new SheetText(book, text).write(FEWEST_ROWS);
      text.finish();
      return rows < FEWEST_ROWS
          || TextFormat.isResult(Texts.decode(Texts.head(text.stream(), 256)));
    } catch (BeatJException e) {
      return false;
    }
  }
}
