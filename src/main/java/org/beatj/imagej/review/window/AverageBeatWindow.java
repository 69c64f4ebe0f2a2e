package org.beatj.imagej.review.window;

import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.review.Correction;
import org.beatj.imagej.review.Review;
import org.beatj.review.BeatFiles;
import org.beatj.review.Group;
import org.beatj.review.GroupSummary;
import org.beatj.wave.MarkedAverage;

/** The window in which a user corrects the marks of each shape. A document has at most one. */
public final class AverageBeatWindow {
  private static final Map<EcgDocument, AverageBeatWindow> OPEN = new ConcurrentHashMap<>();
  private static final String HINT =
      "Drag a marker to correct all beats of this shape. Right-click to add or remove marks.";

  final JFrame frame = new JFrame();
  final MarkerPane pane = new MarkerPane(this::move, this::remove);

  private final ReviewState state;
  private final EcgDocument document;
  private final AverageTables tables = new AverageTables();
  private final List<GroupSummary> shapes = new ArrayList<>();
  private final Grid list = new Grid(new ShapeRows(), 0, "Shape", "Beats");
  private final JLabel status = Style.label(HINT, Style.FAINT);
  private final Runnable listener;
  private final ImageListener closing = new Closing();
  private Group chosen;

  /** All that the average on display, or on its way, depends on. */
  private List<Object> wanted = Collections.emptyList();

  private AverageBeatWindow(Review review) {
    document = review.document();
    state = new ReviewState(review);
    state.onChange(this::follow);
    listener = () -> SwingUtilities.invokeLater(state::refresh);
    list.onClick(
        row -> {
          chosen = shapes.get(row).group();
          state.say("");
        });
    JPanel side = Style.panel(new BorderLayout(0, 6));
    side.add(sized(list, 100), BorderLayout.CENTER);
    side.add(sized(tables.intervals, 160), BorderLayout.SOUTH);
    JPanel middle = Style.panel(new BorderLayout(0, 6));
    middle.add(pane, BorderLayout.CENTER);
    middle.add(sized(tables.amplitudes, 160), BorderLayout.SOUTH);
    status.setBorder(BorderFactory.createEmptyBorder(5, 8, 5, 8));
    JPanel all = Style.panel(new BorderLayout(6, 0));
    all.add(side, BorderLayout.WEST);
    all.add(middle, BorderLayout.CENTER);
    all.add(status, BorderLayout.SOUTH);
    frame.setContentPane(all);
    frame.setJMenuBar(menus());
    frame.setMinimumSize(new Dimension(700, 480));
    frame.pack();
    frame.setLocationRelativeTo(null);
  }

  /** Opens a review's window, or brings it to the front. Any thread may call this. */
  public static void show(Review review) {
    SwingUtilities.invokeLater(
        () -> {
          if (!OPEN.containsKey(review.document())) {
            new AverageBeatWindow(review).open();
          }
          OPEN.get(review.document()).frame.toFront();
        });
  }

  /** Returns a document's window, or null. */
  static AverageBeatWindow of(EcgDocument document) {
    return OPEN.get(document);
  }

  private static JScrollPane sized(Component view, int height) {
    JScrollPane scrolling = Style.scrolling(view);
    scrolling.getViewport().setBackground(Style.PAPER);
    scrolling.setPreferredSize(new Dimension(230, height));
    return scrolling;
  }

  private JMenuBar menus() {
    Actions actions = new Actions(state);
    Editor editor = new Editor(state);
    JMenu file = Actions.menu("File");
    actions.add(file, "Save Beats...", () -> IJ.doCommand("Save Beats..."), "menu S");
    actions.add(file, "Close", frame::dispose, "menu W");
    JMenu edit = Actions.menu("Edit");
    actions.add(edit, "Undo", editor::undo, "menu Z");
    actions.add(edit, "Redo", editor::redo, "menu Y");
    JMenuBar bar = new JMenuBar();
    bar.add(file);
    bar.add(edit);
    return bar;
  }

  private void open() {
    OPEN.put(document, this);
    frame.setIconImages(IJ.getInstance().getIconImages());
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowActivated(WindowEvent event) {
            // ImageJ's menu then acts on this recording.
            WindowManager.setCurrentWindow(document.image().getWindow());
          }

          @Override
          public void windowClosed(WindowEvent event) {
            OPEN.remove(document, AverageBeatWindow.this);
            state.review.removeListener(listener);
            ImagePlus.removeImageListener(closing);
            WindowManager.removeWindow(frame);
          }
        });
    state.review.addListener(listener);
    ImagePlus.addImageListener(closing);
    state.refresh();
    WindowManager.addWindow(frame);
    frame.setVisible(true);
  }

  private void move(WaveMark mark, long offset) {
    correct(Correction.moveMarker(state.review, chosen, mark, offset));
  }

  private void remove(EcgWave wave) {
    correct(Correction.removeWave(state.review, chosen, wave));
  }

  private void correct(Correction correction) {
    // A marker whose move is refused goes back.
    wanted = Collections.emptyList();
    state.attempt(
        () -> {
          if (correction.apply()) {
            correction.record();
          }
          state.say("");
        });
  }

  private void follow() {
    frame.setTitle(
        "Average beats of " + document.name() + (document.hasUnsavedEdits() ? " (unsaved)" : ""));
    status.setText(state.message().isEmpty() ? HINT : state.message());
    status.setForeground(state.hasProblem() ? Style.PROBLEM : Style.FAINT);
    Beats beats = state.beats();
    Settings settings = document.settings();
    if (wanted.equals(Arrays.asList(beats, settings, chosen))) {
      return;
    }
    listShapes(beats);
    Group group = chosen;
    List<Object> asked = Arrays.asList(beats, settings, group);
    wanted = asked;
    state.inBackground(
        () -> average(beats, settings, group),
        average -> {
          if (wanted == asked) {
            pane.show(average);
            tables.show(average);
          }
        });
  }

  private MarkedAverage average(Beats beats, Settings settings, Group group) {
    if (group == null) {
      return null;
    }
    return new MarkedAverage(
        BeatFiles.ecgLeads(document.recording(), settings), beats, group, settings.measures());
  }

  private void listShapes(Beats beats) {
    List<Beat> measured = new ArrayList<>(beats.asList());
    measured.removeIf(beat -> !beat.waves().isPresent());
    shapes.clear();
    shapes.addAll(GroupSummary.largest(beats.withBeats(measured), Integer.MAX_VALUE));
    if (shapes.stream().noneMatch(shape -> shape.group().equals(chosen))) {
      chosen = shapes.isEmpty() ? null : GroupSummary.usual(shapes).group();
    }
    list.rowsChanged();
  }

  private final class ShapeRows implements Grid.Rows {
    @Override
    public int count() {
      return shapes.size();
    }

    @Override
    public String text(int row, int column) {
      GroupSummary shape = shapes.get(row);
      return column == 0 ? shape.name() : Style.count(shape.size());
    }

    @Override
    public double number(int row, int column) {
      return column == 0 ? Double.NaN : shapes.get(row).size();
    }

    @Override
    public Color color(int row, int column) {
      return shapes.get(row).group().equals(chosen) ? Style.ACCENT : Style.INK;
    }
  }

  private final class Closing implements ImageListener {
    @Override
    public void imageClosed(ImagePlus closed) {
      if (closed == document.image()) {
        SwingUtilities.invokeLater(frame::dispose);
      }
    }

    @Override
    public void imageOpened(ImagePlus image) {}

    @Override
    public void imageUpdated(ImagePlus image) {}
  }
}
