package org.beatj.report;

import org.beatj.text.Decimals;
import org.beatj.text.Html;

/** A picture inside a page. A style is a class of style.css. Four units print as a millimetre. */
final class Svg {
  /** The width of the page. */
  static final int WIDTH = 720;

  private final Html html;

  /** Starts a picture, with words for those who can't see it. */
  Svg(Html html, double width, double height, String description) {
    this.html = html;
    html.markup("<svg role=\"img\" viewBox=\"0 0 " + number(width) + " " + number(height))
        .markup("\" aria-label=\"")
        .text(description)
        .markup("\">\n");
  }

  void end() {
    html.markup("</svg>\n");
  }

  void draw(String style, Outline outline) {
    if (outline.data.length() > 0) {
      html.markup("<path class=\"" + style + "\" d=\"").markup(outline.data).markup("\"/>\n");
    }
  }

  void text(String style, double x, double y, String text) {
    html.markup("<text class=\"" + style + "\" x=\"" + number(x) + "\" y=\"" + number(y) + "\">")
        .text(text)
        .markup("</text>\n");
  }

  private static String number(double value) {
    return Decimals.format(value, 1);
  }

  /** Lines and areas that are drawn in one style. */
  static final class Outline {
    private final StringBuilder data = new StringBuilder();
    private boolean drawing;

    /** Draws on to a point. One that isn't finite breaks the line. */
    Outline to(double x, double y) {
      if (!Double.isFinite(x + y)) {
        return lift();
      }
      Decimals.append(data.append(drawing ? ' ' : 'M'), x, 1);
      Decimals.append(data.append(','), y, 1);
      drawing = true;
      return this;
    }

    /** Breaks the line. */
    Outline lift() {
      drawing = false;
      return this;
    }

    Outline line(double x1, double y1, double x2, double y2) {
      return lift().to(x1, y1).to(x2, y2).lift();
    }

    Outline box(double x1, double y1, double x2, double y2) {
      lift().to(x1, y1).to(x2, y1).to(x2, y2).to(x1, y2).data.append('z');
      return lift();
    }

    /** Adds a line of no length, which round caps make a dot. */
    Outline dot(int x, int y) {
      data.append('M').append(x).append(',').append(y).append("h0");
      return lift();
    }

    /**
     * Draws samples from one x to another. Where they are denser than can be seen, only the lowest
     * and the highest of each half unit are kept.
     */
    Outline curve(float[] samples, double left, double right, AxisScale y) {
      double step = (right - left) / Math.max(1, samples.length - 1);
      int group = (int) Math.max(1, 0.5 / step);
      lift();
      for (int first = 0; first < samples.length; first += group) {
        int low = first;
        int high = first;
        for (int i = first + 1; i < Math.min(samples.length, first + group); i++) {
          low = samples[i] < samples[low] ? i : low;
          high = samples[i] > samples[high] ? i : high;
        }
        int earlier = Math.min(low, high);
        int later = Math.max(low, high);
        to(left + earlier * step, y.place(samples[earlier]));
        if (later > earlier) {
          to(left + later * step, y.place(samples[later]));
        }
      }
      return lift();
    }
  }
}
