package org.beatj.imagej.review.window;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.beatj.imagej.review.window.FlatButton.Arrow;

/** The column beside the page: the gallery above, and tabs of beats, events and measures below. */
final class SidePanel {
  private static final double GALLERY_SHARE = 0.64;

  private final JPanel column = Style.panel(new GridBagLayout());
  private final CardLayout cards = new CardLayout();
  private final JPanel tables = Style.panel(cards);
  private final JPanel tabBar = Style.panel(new FlowLayout(FlowLayout.LEFT, 3, 5));
  private final List<FlatButton> tabs = new ArrayList<>();

  SidePanel(Desk desk, ClusterGallery gallery, LiveMeasures findings) {
    addTab("Beats", new BeatList(desk).grid);
    addTab("Events", findings.eventGrid);
    addTab("Measures", findings.measureGrid);
    tabs.get(0).setSelected(true);
    tabBar.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Style.LINE),
            BorderFactory.createEmptyBorder(0, 3, 0, 0)));
    addSection(galleryHead(desk, gallery), Style.scrolling(gallery), GALLERY_SHARE);
    addSection(tabBar, tables, 1 - GALLERY_SHARE);
    column.setBorder(BorderFactory.createMatteBorder(0, 1, 0, 0, Style.LINE));
  }

  /** Returns the column, as wide as a number of tiles. */
  JComponent component(int tiles) {
    column.setPreferredSize(new Dimension(tiles * ClusterGallery.CELL_WIDTH + 20, 0));
    return column;
  }

  private static JComponent galleryHead(Desk desk, ClusterGallery gallery) {
    JLabel title = Style.label("", Style.INK);
    title.setFont(Style.BOLD);
    FlatButton split =
        new FlatButton("Split by label", Arrow.NONE, "A tile for each label of a cluster (T)");
    split.addActionListener(event -> desk.setByLabel(!desk.byLabel()));
    desk.onChange(
        () -> {
          boolean clustered = gallery.shapes().stream().anyMatch(s -> s.group().cluster() > 0);
          title.setText(
              clustered ? Style.count(gallery.shapes().size(), "shape") : "Beats by label");
          split.setEnabled(clustered);
          split.setSelected(desk.byLabel());
        });
    JPanel head = Style.panel(new BorderLayout());
    head.setBorder(BorderFactory.createEmptyBorder(5, 8, 4, 12));
    head.add(title, BorderLayout.CENTER);
    head.add(split, BorderLayout.EAST);
    return head;
  }

  private void addTab(String name, Grid grid) {
    FlatButton tab = new FlatButton(name, Arrow.NONE, null);
    tab.addActionListener(
        event -> {
          cards.show(tables, name);
          tabs.forEach(other -> other.setSelected(other == tab));
        });
    tabs.add(tab);
    tabBar.add(tab);
    tables.add(Style.scrolling(grid), name);
  }

  private void addSection(JComponent head, JComponent body, double share) {
    JPanel section = Style.panel(new BorderLayout());
    section.add(head, BorderLayout.NORTH);
    section.add(body, BorderLayout.CENTER);
    section.setPreferredSize(new Dimension());
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 0;
    place.weightx = 1;
    place.weighty = share;
    place.fill = GridBagConstraints.BOTH;
    column.add(section, place);
  }
}
