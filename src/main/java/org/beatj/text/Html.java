package org.beatj.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import org.beatj.Version;

/** Builds HTML. Only {@link #markup} takes markup: every other string is escaped. */
public final class Html {
  /** How every page starts, by which one can be told from a user's own. */
  public static final String START = "<!DOCTYPE html>\n<!-- Written by BeatJ -->\n";

  private static final String STYLE = style();

  private final StringBuilder html = new StringBuilder();

  /** Starts a page, which needs no other file and may run no script. */
  public Html startPage(String title) {
    markup(START)
        .markup("<html lang=\"en\"><head><meta charset=\"utf-8\"/>\n")
        .markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n")
        .markup("<meta http-equiv=\"Content-Security-Policy\"")
        .markup(" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n")
        .element("title", title);
    return markup("<style>\n" + STYLE + "</style></head><body>\n");
  }

  /** Ends a page. */
  public Html endPage() {
    return element(
            "footer",
            "BeatJ "
                + Version.get()
                + ". For research, not diagnosis: BeatJ is no medical device, and its labels and"
                + " events can be wrong.")
        .markup("</body></html>\n");
  }

  /** Adds markup as it is. */
  public Html markup(CharSequence markup) {
    html.append(markup);
    return this;
  }

  /** Adds text, also inside a quoted attribute. */
  public Html text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ("<>&\"'".indexOf(c) >= 0) {
        html.append("&#").append((int) c).append(';');
      } else {
        html.append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return this;
  }

  /** Adds an element that holds text. */
  public Html element(String tag, String text) {
    return markup("<" + tag + ">").text(text).markup("</" + tag + ">\n");
  }

  /** Adds an element of a style that holds text. */
  public Html element(String tag, String style, String text) {
    return markup("<" + tag + " class=\"" + style + "\">").text(text).markup("</" + tag + ">\n");
  }

  /** Adds a row of cells, each a {@code td} or each a {@code th}. */
  public Html row(String cellTag, String... cells) {
    markup("<tr>");
    for (String cell : cells) {
      element(cellTag, cell);
    }
    return markup("</tr>\n");
  }

  @Override
  public String toString() {
    return html.toString();
  }

  private static String style() {
    try (InputStream in = Html.class.getResourceAsStream("style.css");
        Scanner scanner = new Scanner(in, StandardCharsets.UTF_8.name())) {
      return scanner.useDelimiter("\\A").next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
