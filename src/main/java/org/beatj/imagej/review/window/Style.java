package org.beatj.imagej.review.window;

import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.LayoutManager;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.plaf.basic.BasicScrollBarUI;

/**
 * The window's colours and fonts. They are its own, so it looks the same under any host's theme.
 */
final class Style {
  static final Color PAPER = Color.WHITE;
  static final Color PANEL = new Color(0xF3F4F6);
  static final Color LINE = new Color(0xD7DBE0);
  static final Color INK = new Color(0x1F2937);
  static final Color FAINT = new Color(0x6B7280);
  static final Color ACCENT = new Color(0x2563EB);
  static final Color CHOSEN = new Color(0xDCE8FD);
  static final Color PROBLEM = new Color(0xB42318);
  static final Font PLAIN = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font BOLD = PLAIN.deriveFont(Font.BOLD);
  static final Font SMALL = PLAIN.deriveFont(10f);

  private Style() {}

  static Color translucent(Color color, int alpha) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }

  /** Returns a copy of the graphics that draws smoothly, for the caller to dispose of. */
  static Graphics2D smooth(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    return g;
  }

  static void rightAligned(Graphics2D g, String text, int right, int baseline) {
    g.drawString(text, right - g.getFontMetrics().stringWidth(text), baseline);
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static JPanel panel(LayoutManager layout) {
    JPanel panel = new JPanel(layout);
    panel.setBackground(PANEL);
    return panel;
  }

  static JLabel label(String text, Color color) {
    JLabel label =
        new JLabel(text) {
          private static final long serialVersionUID = 1L;

          @Override
          protected void paintComponent(Graphics graphics) {
            Graphics2D g = smooth(graphics);
            super.paintComponent(g);
            g.dispose();
          }
        };
    // A file's or a lead's name stays text, whatever it begins with.
    label.putClientProperty("html.disable", true);
    label.setFont(PLAIN);
    label.setForeground(color);
    return label;
  }

  static JScrollPane scrolling(Component view) {
    JScrollPane pane =
        new JScrollPane(
            view,
            ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.setBackground(PANEL);
    pane.getViewport().setBackground(view.getBackground());
    pane.getVerticalScrollBar().setUI(new SlimScrollBar());
    pane.getVerticalScrollBar().setPreferredSize(new Dimension(12, 0));
    pane.getVerticalScrollBar().setFocusable(false);
    return pane;
  }

  private static final class SlimScrollBar extends BasicScrollBarUI {
    @Override
    protected JButton createDecreaseButton(int orientation) {
      JButton none = new JButton();
      none.setPreferredSize(new Dimension());
      none.setFocusable(false);
      return none;
    }

    @Override
    protected JButton createIncreaseButton(int orientation) {
      return createDecreaseButton(orientation);
    }

    @Override
    protected Dimension getMinimumThumbSize() {
      return new Dimension(12, 28);
    }

    @Override
    protected void paintTrack(Graphics g, JComponent bar, Rectangle track) {
      g.setColor(PANEL);
      g.fillRect(track.x, track.y, track.width, track.height);
    }

    @Override
    protected void paintThumb(Graphics graphics, JComponent bar, Rectangle thumb) {
      Graphics2D g = smooth(graphics);
      g.setColor(translucent(FAINT, 110));
      g.fillRoundRect(thumb.x + 3, thumb.y + 2, thumb.width - 6, thumb.height - 4, 6, 6);
      g.dispose();
    }
  }
}
