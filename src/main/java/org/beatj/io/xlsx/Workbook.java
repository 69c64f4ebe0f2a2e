package org.beatj.io.xlsx;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.beatj.BeatJException;
import org.beatj.file.FileFailures;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Texts;
import org.beatj.io.internal.UnpackedStream;
import org.beatj.io.internal.XmlReader;
import org.beatj.io.table.Units;

/** The parts of a workbook: the sheet that holds the recording, and what its cells refer to. */
final class Workbook implements Closeable {
  private static final int MAX_SHEETS = 10_000;
  private static final int MAX_STRINGS = 4_000_000;
  private static final int MAX_CHARACTERS = 1 << 24;
  private static final int MAX_STYLES = 100_000;

  /** Reads a part from its root element on. */
  @FunctionalInterface
  interface PartReader {
    void read(XmlReader xml) throws IOException;
  }

  final List<String> warnings = new ArrayList<>();

  /** The days from the workbook's day 0 to 1970. */
  int epoch = Units.EXCEL_1970;

  private final ZipFile zip;
  private final long size;
  private final Map<String, String> targets = new HashMap<>();
  private String stringsPart = "";
  private String stylesPart = "";

  /** The shared strings in a row, and where each ends. */
  private final StringBuilder strings = new StringBuilder();

  private int[] ends = new int[64];
  private int stringCount;
  private final BitSet timeStyles = new BitSet();

  Workbook(Path file) throws IOException {
    size = Files.size(file);
    try {
      zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException | EOFException e) {
      throw new BeatJException(
          "It is cut short, protected by a password, or no workbook. Save it again as .xlsx or CSV.",
          e);
    }
  }

  /** Reads the strings and styles, and then the sheet. */
  void readSheet(PartReader reader) throws IOException {
    read("xl/_rels/workbook.xml.rels", this::readRelations);
    List<ZipEntry> sheets = new ArrayList<>();
    Set<ZipEntry> named = new HashSet<>();
    read("xl/workbook.xml", xml -> readSheets(xml, sheets, named));
    if (!stringsPart.isEmpty()) {
      read(stringsPart, this::readStrings);
    }
    if (!stylesPart.isEmpty()) {
      read(stylesPart, this::readStyles);
    }
    read(choose(sheets, named).getName(), reader);
  }

  private ZipEntry entry(String name) {
    try {
      return zip.getEntry(name);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private void read(String part, PartReader reader) throws IOException {
    ZipEntry entry = entry(part);
    if (entry == null) {
      throw new BeatJException(
          "It is no whole workbook: it lacks " + FileFailures.quote(part) + ".");
    }
    long packed = Math.min(size, entry.getCompressedSize());
    UnpackedStream.check(entry.getSize(), packed);
    try (InputStream in = new UnpackedStream(zip.getInputStream(entry), () -> packed)) {
      reader.read(new XmlReader(in));
    }
  }

  private void readRelations(XmlReader xml) throws IOException {
    while (xml.nextChild(1)) {
      String target = xml.attribute("Target");
      InputLimits.check(
          target.length() + xml.attribute("Id").length(), 1000, "characters in a name");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      String type = xml.attribute("Type");
      boolean present = entry(part) != null;
      stringsPart = present && type.endsWith("/sharedStrings") ? part : stringsPart;
      stylesPart = present && type.endsWith("/styles") ? part : stylesPart;
      if (type.endsWith("/worksheet")) {
        targets.put(xml.attribute("Id"), part);
        InputLimits.check(targets.size(), MAX_SHEETS, "sheets");
      }
    }
  }

  private void readSheets(XmlReader xml, List<ZipEntry> sheets, Set<ZipEntry> named)
      throws IOException {
    while (xml.nextInside(1)) {
      if (xml.is("workbookPr") && xml.attribute("date1904").matches("1|true")) {
        epoch = 24_107;
      }
      ZipEntry sheet =
          xml.is("sheet") ? entry(targets.getOrDefault(xml.attribute("id"), "?")) : null;
      if (sheet != null) {
        sheets.add(sheet);
        InputLimits.check(sheets.size(), MAX_SHEETS, "sheets");
        if (xml.attribute("name").matches("(?i).*e[ck]g.*")) {
          named.add(sheet);
        }
      }
    }
  }

  /** Returns the first of the large sheets, or of those among them that are named as an ECG. */
  private ZipEntry choose(List<ZipEntry> sheets, Set<ZipEntry> named) {
    long largest = sheets.stream().mapToLong(ZipEntry::getSize).max().orElse(0);
    List<ZipEntry> large =
        sheets.stream()
            .filter(sheet -> sheet.getSize() >= largest / (named.contains(sheet) ? 20 : 2))
            .sorted(Comparator.comparing(sheet -> !named.contains(sheet)))
            .collect(Collectors.toList());
    if (large.isEmpty()) {
      throw new BeatJException("The workbook has no sheet of cells.");
    }
    if (large.size() > 1) {
      // A sheet's name may be a person's.
      warnings.add(
          "Only sheet "
              + (sheets.indexOf(large.get(0)) + 1)
              + " is read. Save each other one as a file of its own.");
    }
    return large.get(0);
  }

  private void readStrings(XmlReader xml) throws IOException {
    while (xml.nextChild(1)) {
      strings.append(richText(xml));
      InputLimits.check(strings.length(), MAX_CHARACTERS, "characters of text");
      InputLimits.check(stringCount, MAX_STRINGS, "texts");
      ends = stringCount < ends.length ? ends : Arrays.copyOf(ends, 2 * stringCount);
      ends[stringCount++] = strings.length();
    }
  }

  /** Reads a text, which may come in runs of different fonts and with a guide to saying it. */
  static String richText(XmlReader xml) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextChild(depth); ) {
      if (xml.is("t") || xml.is("r")) {
        text.append(xml.text());
        InputLimits.check(text.length(), InputLimits.LINE, "characters in a cell");
      }
    }
    return text.toString();
  }

  private void readStyles(XmlReader xml) throws IOException {
    // The built-in dates and times, with those of East Asian editions.
    BitSet builtIn = new BitSet();
    builtIn.set(14, 23);
    builtIn.set(27, 37);
    builtIn.set(45, 48);
    builtIn.set(50, 59);
    Set<Integer> times = builtIn.stream().boxed().collect(Collectors.toCollection(HashSet::new));
    while (xml.nextChild(1)) {
      boolean formats = xml.is("numFmts");
      boolean cells = xml.is("cellXfs");
      for (int style = 0; (formats || cells) && xml.nextChild(2); style++) {
        InputLimits.check(style, MAX_STYLES, "styles");
        int format = (int) Texts.number(xml.attribute("numFmtId"));
        if (cells) {
          timeStyles.set(style, times.contains(format));
        } else if (isTime(xml.attribute("formatCode"))) {
          times.add(format);
        } else {
          times.remove(format);
        }
      }
    }
  }

  /** What is quoted, escaped or in brackets says nothing of the number, but for elapsed time. */
  private static boolean isTime(String format) {
    return format.length() < 256
        && format
            .replaceAll("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]", "")
            .matches("(?i).*(h|ss|yy|dd|\\[[ms]).*");
  }

  String string(int index) {
    if (index < 0 || index >= stringCount) {
      throw new BeatJException("It is damaged: a cell refers to a text that is not there.");
    }
    return strings.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
  }

  boolean showsTime(int style) {
    return style >= 0 && timeStyles.get(style);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
