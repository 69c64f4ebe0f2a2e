package org.beatj.io.text;

import java.util.ArrayList;
import java.util.List;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Texts;

/** The cells of one line, without their quotes and the space around them. It is used again. */
final class Cells {
  /** As a delimiter, this stands for any run of white space. */
  static final char SPACES = ' ';

  /** Past this many, the last cell takes the rest of the line. */
  static final int MAX_CELLS = InputLimits.LEADS + 16;

  final char delimiter;
  final int[] starts = new int[MAX_CELLS];
  final int[] ends = new int[MAX_CELLS];
  char[] line;
  int count;

  /** Whether any cell was in quotes. */
  boolean quoted;

  Cells(char delimiter) {
    this.delimiter = delimiter;
  }

  Cells split(String text) {
    split(text.toCharArray(), 0, text.length());
    return this;
  }

  void split(char[] characters, int start, int end) {
    line = characters;
    count = 0;
    quoted = false;
    int at = start;
    while (at <= end) {
      at = skipSpace(at, end);
      if (at == end && delimiter == SPACES) {
        return;
      }
      if (count == MAX_CELLS - 1) {
        add(at, end);
        return;
      }
      boolean opens = at < end && (characters[at] == '"' || characters[at] == '\'');
      at = 1 + (opens ? addQuoted(at, end) : addPlain(at, end));
    }
  }

  /** Adds a cell, and returns where its delimiter is. */
  private int addPlain(int start, int end) {
    int at = start;
    while (at < end && !isDelimiter(line[at])) {
      at++;
    }
    add(start, at);
    return at;
  }

  private int addQuoted(int start, int end) {
    for (int at = start + 1; at < end; at++) {
      if (line[at] == line[start]) {
        int after = delimiter == SPACES ? at + 1 : skipSpace(at + 1, end);
        if (after == end || isDelimiter(line[after])) {
          quoted = true;
          add(start + 1, at);
          return after;
        }
        // A doubled quote is part of the cell.
        at += line[at + 1] == line[start] ? 1 : 0;
      }
    }
    add(start, end);
    return end;
  }

  private boolean isDelimiter(char character) {
    return character == delimiter || character == '\t' && delimiter == SPACES;
  }

  private int skipSpace(int start, int end) {
    int at = start;
    while (at < end && Texts.isSpace(line[at]) && (line[at] != delimiter || delimiter == SPACES)) {
      at++;
    }
    return at;
  }

  private void add(int start, int end) {
    int from = start;
    int to = end;
    while (from < to && Texts.isSpace(line[from])) {
      from++;
    }
    while (to > from && Texts.isSpace(line[to - 1])) {
      to--;
    }
    starts[count] = from;
    ends[count++] = to;
  }

  /** Returns whether a cell is empty or past the line's end. */
  boolean isBlank(int index) {
    return index >= count || starts[index] == ends[index];
  }

  /** Returns the number of cells up to the last that isn't blank. */
  int filled() {
    int filled = count;
    while (filled > 0 && isBlank(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** Returns whether the line is a comment. A spreadsheet's {@code #N/A} is none. */
  boolean isComment() {
    if (isBlank(0)) {
      return false;
    }
    char first = line[starts[0]];
    return first == '%'
        || first == '#' && !DecimalMark.isMissing(text(0))
        || first == '/' && text(0).startsWith("//");
  }

  /** Returns whether a cell holds just this text. */
  boolean holds(int index, String text) {
    boolean same = text.length() == (isBlank(index) ? 0 : ends[index] - starts[index]);
    for (int i = 0; same && i < text.length(); i++) {
      same = line[starts[index] + i] == text.charAt(i);
    }
    return same;
  }

  String text(int index) {
    return isBlank(index) ? "" : new String(line, starts[index], ends[index] - starts[index]);
  }

  /** Returns the texts up to the last that isn't blank. */
  List<String> texts() {
    List<String> texts = new ArrayList<>();
    for (int i = 0, filled = filled(); i < filled; i++) {
      texts.add(text(i));
    }
    return texts;
  }
}
