package org.beatj.plot;

import java.util.Locale;
import java.util.function.Consumer;
import org.beatj.plot.PlotPath.Move;
import org.beatj.plot.PlotPath.Vertex;
import org.beatj.text.Decimals;
import org.beatj.text.Html;

/**
 * A picture inside a page, or in a file of its own. Four units print as a millimetre. Only inside a
 * page can it be drawn in styles, which are classes of style.css.
 */
public final class Svg implements Surface {
  /** The width of the page. */
  public static final int WIDTH = 720;

  /** The units in a millimetre. */
  public static final int PER_MM = 4;

  /** The mean width of a letter, relative to its size. */
  private static final double LETTER_WIDTH = 0.58;

  private final Html html;

  /** Starts a picture, with words for those who can't see it. */
  public Svg(Html html, double width, double height, String description) {
    this(html, "", width, height, description);
  }

  private Svg(Html html, String attributes, double width, double height, String description) {
    this.html = html;
    html.markup("<svg" + attributes + " role=\"img\"")
        .markup(" viewBox=\"0 0 " + number(width) + " " + number(height) + "\" aria-label=\"")
        .text(description)
        .markup("\">\n");
  }

  /** Returns the text of a file that holds a drawing on white, with its text as text. */
  public static String file(
      double width, double height, String description, Consumer<Surface> drawing) {
    Html text = new Html().markup("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    String attributes =
        " xmlns=\"http://www.w3.org/2000/svg\" font-family=\"Arial, Helvetica, sans-serif\""
            + (" width=\"" + number(width / PER_MM) + "mm\"")
            + (" height=\"" + number(height / PER_MM) + "mm\"");
    Svg svg = new Svg(text, attributes, width, height, description);
    svg.fill(new PlotPath().box(0, 0, width, height), 0xFFFFFF, 1);
    drawing.accept(svg);
    svg.end();
    return text.toString();
  }

  /** Ends the picture. */
  public void end() {
    html.markup("</svg>\n");
  }

  /** Draws a path in a style. */
  public void draw(String style, PlotPath path) {
    path("class=\"" + style + "\"", path);
  }

  /** Writes a text in a style. */
  public void text(String style, double x, double y, String text) {
    element("class=\"" + style + "\"", x, y, text);
  }

  @Override
  public void stroke(PlotPath path, int color, double width) {
    path(
        "fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\""
            + (" stroke=\"" + hex(color) + "\" stroke-width=\"" + number(width) + "\""),
        path);
  }

  @Override
  public void fill(PlotPath path, int color, double opacity) {
    path("fill=\"" + hex(color) + "\" fill-opacity=\"" + Decimals.format(opacity, 2) + "\"", path);
  }

  @Override
  public void write(String text, double x, double y, Lettering style) {
    element(
        ("font-size=\"" + number(style.size) + "\" fill=\"" + hex(style.color) + "\"")
            + (" text-anchor=\"" + style.anchor.name().toLowerCase(Locale.ROOT) + "\"")
            + (style.bold ? " font-weight=\"bold\"" : "")
            + (style.upwards
                ? " transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\""
                : ""),
        x,
        y,
        text);
  }

  @Override
  public double width(String text, Lettering style) {
    return LETTER_WIDTH * style.size * text.length();
  }

  private void path(String attributes, PlotPath path) {
    StringBuilder data = new StringBuilder();
    for (Vertex vertex : path.vertices()) {
      data.append(vertex.move == Move.LINE ? ' ' : 'M').append(number(vertex.x)).append(',');
      data.append(number(vertex.y)).append(vertex.move == Move.DOT ? "h.01" : "");
    }
    if (data.length() > 0) {
      html.markup("<path " + attributes + " d=\"").markup(data).markup("\"/>\n");
    }
  }

  private void element(String attributes, double x, double y, String text) {
    html.markup("<text " + attributes + " x=\"" + number(x) + "\" y=\"" + number(y) + "\">")
        .text(text)
        .markup("</text>\n");
  }

  private static String hex(int color) {
    return "#" + Integer.toHexString(1 << 24 | color).substring(1);
  }

  private static String number(double value) {
    String text = Decimals.format(value, 1);
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}
