package org.beatj.imagej.measure;

import ij.IJ;
import ij.WindowManager;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.WindowConstants;
import org.beatj.BeatJException;
import org.beatj.beat.Beats;
import org.beatj.beat.NamedSpan;
import org.beatj.beat.Species;
import org.beatj.imagej.EcgDocument;
import org.beatj.measure.MeasureSettings;
import org.beatj.report.hrv.HrvFigure;
import org.beatj.report.hrv.MeasureText;
import org.beatj.runtime.Parallel;
import org.beatj.span.Timeline;
import org.beatj.text.Words;

/**
 * The one window of a document's HRV: plots and numbers of the whole recording or of a span. It
 * follows each change of the beats, their spans and the settings.
 */
public final class HrvView {
  private static final Dimension USUAL_SIZE = new Dimension(1240, 830);
  private static final int NUMBERS_WIDTH = 290;
  private static final int LONGEST_NAME = 40;

  private final EcgDocument document;
  private final Executor background = Parallel.refresher();
  private volatile Species species;
  private volatile NamedSpan chosen;
  private volatile Widgets widgets;

  private HrvView(EcgDocument document) {
    this.document = document;
    document.addListener(change -> background.execute(this::measure));
  }

  /**
   * Opens a document's view, or brings it to the front. Any thread may call this.
   *
   * @param species or null for that of the analysis
   */
  public static void show(EcgDocument document, Species species) {
    HrvView view = document.attachment(HrvView.class, HrvView::new);
    view.species = species;
    EventQueue.invokeLater(view::open);
  }

  /** Returns a document's view, if it is open. */
  public static Optional<HrvView> of(EcgDocument document) {
    return document.attachment(HrvView.class).filter(view -> view.widgets != null);
  }

  /** Returns the span on display, unless that is the whole recording. */
  public Optional<NamedSpan> span() {
    return Optional.ofNullable(chosen);
  }

  /** Returns the settings on display. */
  public MeasureSettings settings() {
    return Snapshot.settings(document, species);
  }

  /** Returns the figure of a span or, for null, of the whole recording. */
  public static HrvFigure figure(EcgDocument document, MeasureSettings settings, NamedSpan span) {
    Beats beats = document.requireBeats();
    // A span's own ribbon would cover the whole width, and tell nothing.
    List<NamedSpan> others = new ArrayList<>(beats.spans());
    others.remove(span);
    Timeline timeline = new Timeline(document.recording().markers(), beats.withSpans(others));
    return new HrvFigure(
        beats, settings, span == null ? new NamedSpan(0, beats.length(), "") : span, timeline);
  }

  private void open() {
    if (widgets == null) {
      widgets = new Widgets();
      WindowManager.addWindow(widgets.frame);
      widgets.frame.setVisible(true);
    }
    widgets.frame.setExtendedState(widgets.frame.getExtendedState() & ~JFrame.ICONIFIED);
    widgets.frame.toFront();
    background.execute(this::measure);
  }

  private void measure() {
    Widgets open = widgets;
    if (open == null) {
      return;
    }
    Beats beats = document.requireBeats();
    NamedSpan wanted = chosen;
    NamedSpan span = beats.spans().contains(wanted) ? wanted : null;
    try {
      MeasureSettings settings = settings();
      HrvFigure figure = figure(document, settings, span);
      EventQueue.invokeLater(() -> open.show(beats, figure, settings));
    } catch (BeatJException e) {
      EventQueue.invokeLater(() -> open.notes.setText("These are outdated. " + e.getMessage()));
    }
  }

  private void activateDocument() {
    WindowManager.setCurrentWindow(document.image().getWindow());
  }

  /** The open window. Only the event thread touches it. */
  private final class Widgets {
    final JFrame frame = new JFrame("HRV view of " + document.name());
    final JTextArea notes = new JTextArea(4, 20);
    private final JComboBox<String> choice = new JComboBox<>();
    private final HrvNumbers numbers = new HrvNumbers();
    private final FigurePane plots = new FigurePane();
    private List<NamedSpan> listed;

    Widgets() {
      choice.setName("span");
      choice.addActionListener(event -> choose());
      JPanel bar = new JPanel(new FlowLayout(FlowLayout.LEFT, 8, 5));
      bar.add(new JLabel("Span"));
      bar.add(choice);
      bar.add(button("Settings...", () -> run("Heart Rate Variability...")));
      bar.add(button("Export Plots...", () -> run("Export HRV Plots...")));
      bar.add(button("Tables", () -> new Thread(this::showTables, "BeatJ tables").start()));
      notes.setName("notes");
      notes.setEditable(false);
      notes.setLineWrap(true);
      notes.setWrapStyleWord(true);
      notes.setFont(numbers.table.getFont());
      notes.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
      JScrollPane side = new JScrollPane(numbers.table);
      side.setPreferredSize(new Dimension(NUMBERS_WIDTH, 0));
      JPanel middle = new JPanel(new BorderLayout());
      middle.add(plots, BorderLayout.CENTER);
      middle.add(new JScrollPane(notes), BorderLayout.SOUTH);
      frame.add(bar, BorderLayout.NORTH);
      frame.add(middle, BorderLayout.CENTER);
      frame.add(side, BorderLayout.EAST);
      place();
    }

    private void place() {
      Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
      frame.setSize(
          Math.min(USUAL_SIZE.width, screen.width), Math.min(USUAL_SIZE.height, screen.height));
      frame.setMinimumSize(new Dimension(720, 480));
      GUI.centerOnImageJScreen(frame);
      frame.setIconImages(IJ.getInstance().getIconImages());
      frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
      frame.addWindowListener(
          new WindowAdapter() {
            @Override
            public void windowActivated(WindowEvent event) {
              activateDocument();
            }

            @Override
            public void windowClosed(WindowEvent event) {
              WindowManager.removeWindow(frame);
              widgets = null;
            }
          });
    }

    private JButton button(String text, Runnable action) {
      JButton button = new JButton(text);
      button.addActionListener(event -> action.run());
      return button;
    }

    private void run(String command) {
      if (document.image().getWindow() == null) {
        notes.setText("The ECG has been closed.");
        return;
      }
      activateDocument();
      IJ.doCommand(command);
    }

    private void showTables() {
      MeasureWindows.show(new Snapshot(document, species, 0), false);
    }

    private void choose() {
      if (listed != null) {
        chosen = choice.getSelectedIndex() > 0 ? listed.get(choice.getSelectedIndex() - 1) : null;
        background.execute(HrvView.this::measure);
      }
    }

    void show(Beats beats, HrvFigure figure, MeasureSettings settings) {
      if (!beats.spans().equals(listed)) {
        list(beats);
      }
      plots.show(figure);
      numbers.show(figure.measures(), settings);
      List<String> lines = new ArrayList<>();
      figure.measures().warnings().forEach(warning -> lines.add("Warning: " + warning));
      lines.add(MeasureText.methods(settings, beats.source()));
      notes.setText(String.join("\n", lines));
      notes.setCaretPosition(0);
    }

    private void list(Beats beats) {
      // While this is null, the list's own events choose nothing.
      listed = null;
      choice.removeAllItems();
      choice.addItem("Whole recording");
      for (NamedSpan span : beats.spans()) {
        // The number keeps like spans apart, and Swing from taking a name for HTML.
        choice.addItem(
            (choice.getItemCount()
                    + ". "
                    + Words.shortened(span.name(), name -> name.length() <= LONGEST_NAME))
                + (", " + Words.clock(span.start() / beats.rate()))
                + (" to " + Words.clock(span.end() / beats.rate())));
      }
      choice.setSelectedIndex(beats.spans().indexOf(chosen) + 1);
      chosen = choice.getSelectedIndex() == 0 ? null : chosen;
      listed = beats.spans();
    }
  }

  /** Shows the plots, at the screen's own resolution. */
  @SuppressWarnings("serial")
  private static final class FigurePane extends JComponent {
    private transient HrvFigure figure;
    private transient BufferedImage picture;

    void show(HrvFigure newFigure) {
      figure = newFigure;
      picture = null;
      repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      double density = ((Graphics2D) graphics).getTransform().getScaleX();
      int width = (int) Math.ceil(getWidth() * density);
      int height = (int) Math.ceil(getHeight() * density);
      if (figure != null
          && (picture == null || picture.getWidth() != width || picture.getHeight() != height)) {
        picture = HrvPicture.draw(figure, HrvFigure.Part.ALL, width, height);
      }
      graphics.drawImage(picture, 0, 0, getWidth(), getHeight(), null);
    }
  }
}
