package org.beatj.imagej.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import org.beatj.plot.Lettering;
import org.beatj.plot.PlotPath;
import org.beatj.plot.PlotPath.Move;
import org.beatj.plot.PlotPath.Vertex;
import org.beatj.plot.Surface;

/** Draws plots into a window or a picture. */
public final class GraphicsSurface implements Surface, AutoCloseable {
  private static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 10);

  private final Graphics2D g;

  /** Draws on a copy of the graphics, so that their colour, font and hints stay. */
  public GraphicsSurface(Graphics2D graphics) {
    g = PagePainter.prepared(graphics);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  @Override
  public void stroke(PlotPath path, int color, double width) {
    g.setColor(new Color(color));
    g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(shape(path));
  }

  @Override
  public void fill(PlotPath path, int color, double opacity) {
    g.setColor(new Color((int) Math.round(255 * opacity) << 24 | color, true));
    g.fill(shape(path));
  }

  @Override
  public void write(String text, double x, double y, Lettering style) {
    double left = -width(text, style) * style.anchor.ordinal() / 2;
    AffineTransform before = g.getTransform();
    g.translate(x, y);
    g.rotate(style.upwards ? -Math.PI / 2 : 0);
    g.setColor(new Color(style.color));
    g.setFont(font(style));
    g.drawString(text, (float) left, 0);
    g.setTransform(before);
  }

  @Override
  public double width(String text, Lettering style) {
    return font(style).getStringBounds(text, g.getFontRenderContext()).getWidth();
  }

  @Override
  public void close() {
    g.dispose();
  }

  private static Font font(Lettering style) {
    return PLAIN.deriveFont(style.bold ? Font.BOLD : Font.PLAIN, (float) style.size);
  }

  private static Path2D shape(PlotPath path) {
    Path2D shape = new Path2D.Double();
    for (Vertex vertex : path.vertices()) {
      if (vertex.move != Move.LINE) {
        shape.moveTo(vertex.x, vertex.y);
      }
      if (vertex.move != Move.START) {
        shape.lineTo(vertex.x, vertex.y);
      }
    }
    return shape;
  }
}
