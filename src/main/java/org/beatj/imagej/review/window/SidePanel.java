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

/**
 * The column beside the page: the gallery or a question above, and tabs of beats, events and
 * measures below.
 */
final class SidePanel {
  private static final double GALLERY_SHARE = 0.64;

  private final JPanel column = Style.panel(new GridBagLayout());
  private final CardLayout cards = new CardLayout();
  private final JPanel tables = Style.panel(cards);
  private final JPanel tabBar = Style.panel(new FlowLayout(FlowLayout.LEFT, 3, 5));
  private final List<FlatButton> tabs = new ArrayList<>();

  SidePanel(
      ReviewState state, ClusterGallery gallery, LiveMeasures liveMeasures, GuidedReview guide) {
    addTab("Beats", new BeatList(state).grid);
    addTab("Events", liveMeasures.eventGrid);
    addTab("Measures", liveMeasures.measureGrid);
    tabs.get(0).setSelected(true);
    tabBar.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, Style.LINE),
            BorderFactory.createEmptyBorder(0, 3, 0, 0)));
    QuestionPanel questions = new QuestionPanel(state, guide, gallery);
    CardLayout either = new CardLayout();
    JPanel upper = Style.panel(either);
    upper.add(section(galleryHead(state, gallery, guide), Style.scrolling(gallery)), "tiles");
    upper.add(section(questions.head, questions.body), "question");
    state.onChange(() -> either.show(upper, guide.isActive() ? "question" : "tiles"));
    addSection(upper, GALLERY_SHARE);
    addSection(section(tabBar, tables), 1 - GALLERY_SHARE);
    column.setBorder(BorderFactory.createMatteBorder(0, 1, 0, 0, Style.LINE));
  }

  /** Returns the column, as wide as a number of tiles. */
  JComponent component(int tiles) {
    column.setPreferredSize(new Dimension(tiles * ClusterGallery.CELL_WIDTH + 20, 0));
    return column;
  }

  private static JComponent galleryHead(
      ReviewState state, ClusterGallery gallery, GuidedReview guide) {
    JLabel title = Style.label("", Style.INK);
    title.setFont(Style.BOLD);
    FlatButton split =
        new FlatButton("Split by label", Arrow.NONE, "A tile for each label of a cluster (T)");
    split.addActionListener(event -> state.setByLabel(!state.byLabel()));
    state.onChange(
        () -> {
          boolean clustered = gallery.shapes().stream().anyMatch(s -> s.group().cluster() > 0);
          title.setText(
              clustered ? Style.count(gallery.shapes().size(), "shape") : "Beats by label");
          split.setEnabled(clustered);
          split.setSelected(state.byLabel());
        });
    JPanel head = Style.panel(new BorderLayout());
    head.setBorder(BorderFactory.createEmptyBorder(5, 8, 4, 12));
    head.add(title, BorderLayout.CENTER);
    JPanel buttons = Style.panel(new BorderLayout(3, 0));
    String hint = "Answer a few questions, and the other beats follow (K)";
    buttons.add(
        FlatButton.of(state, "Guide me", Arrow.NONE, hint, () -> guide.setActive(true)),
        BorderLayout.WEST);
    buttons.add(split, BorderLayout.EAST);
    head.add(buttons, BorderLayout.EAST);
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

  private static JComponent section(JComponent head, JComponent body) {
    JPanel section = Style.panel(new BorderLayout());
    section.add(head, BorderLayout.NORTH);
    section.add(body, BorderLayout.CENTER);
    return section;
  }

  private void addSection(JComponent section, double share) {
    section.setPreferredSize(new Dimension());
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = 0;
    place.weightx = 1;
    place.weighty = share;
    place.fill = GridBagConstraints.BOTH;
    column.add(section, place);
  }
}
