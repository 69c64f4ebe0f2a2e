package org.beatj.imagej.review.window;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JButton;
import org.beatj.beat.BeatClass;
import org.beatj.imagej.chart.BeatMarks;

/** A plain button that never takes the focus, so that the keys keep their meaning. */
final class FlatButton extends JButton {
  private static final long serialVersionUID = 1L;
  private static final int PADDING = 8;
  private static final int ARROW = 12;

  /** A small triangle after the text. */
  enum Arrow {
    NONE,
    LEFT,
    RIGHT,
    DOWN
  }

  private final Arrow arrow;

  FlatButton(String text, Arrow arrow, String hint) {
    this.arrow = arrow;
    putClientProperty("html.disable", true);
    setText(text);
    setToolTipText(hint);
    setFont(Style.PLAIN);
    setForeground(Style.INK);
    setFocusable(false);
    setRolloverEnabled(true);
    setBorderPainted(false);
    setContentAreaFilled(false);
  }

  /** Returns a button that does something, and says in the status bar why if it can't. */
  static FlatButton of(ReviewState state, String text, Arrow arrow, String hint, Runnable action) {
    FlatButton button = new FlatButton(text, arrow, hint);
    button.addActionListener(event -> state.attempt(action));
    return button;
  }

  /** Returns a button with a class's letter, in its colour. */
  static FlatButton of(ReviewState state, BeatClass label, String hint, Runnable action) {
    FlatButton button = of(state, label.name(), Arrow.NONE, hint, action);
    button.setFont(Style.BOLD);
    button.setForeground(BeatMarks.color(label));
    return button;
  }

  @Override
  public Dimension getPreferredSize() {
    int width = textWidth() + 2 * PADDING + (arrow == Arrow.NONE ? 0 : ARROW);
    return new Dimension(getText().isEmpty() ? 22 : width, 24);
  }

  private int textWidth() {
    return getFontMetrics(getFont()).stringWidth(getText());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Style.smooth(graphics);
    boolean lit = isSelected() || getModel().isPressed();
    g.setColor(lit ? Style.CHOSEN : Style.PAPER);
    g.fillRoundRect(0, 0, getWidth() - 1, getHeight() - 1, 6, 6);
    g.setColor(isEnabled() && (lit || getModel().isRollover()) ? Style.ACCENT : Style.LINE);
    g.drawRoundRect(0, 0, getWidth() - 1, getHeight() - 1, 6, 6);
    Color ink = isEnabled() ? getForeground() : Style.translucent(Style.FAINT, 130);
    g.setColor(ink);
    g.setFont(getFont());
    int y = getHeight() / 2;
    g.drawString(getText(), PADDING, y + 4);
    int x = getText().isEmpty() ? getWidth() / 2 : PADDING + textWidth() + ARROW - 3;
    if (arrow == Arrow.DOWN) {
      g.fillPolygon(new int[] {x - 4, x + 4, x}, new int[] {y - 2, y - 2, y + 3}, 3);
    } else if (arrow != Arrow.NONE) {
      int tip = arrow == Arrow.LEFT ? -3 : 3;
      g.fillPolygon(new int[] {x - tip, x - tip, x + tip}, new int[] {y - 4, y + 4, y}, 3);
    }
    g.dispose();
  }
}
