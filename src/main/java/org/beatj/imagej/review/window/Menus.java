package org.beatj.imagej.review.window;

import ij.IJ;
import ij.WindowManager;
import ij.gui.GenericDialog;
import java.awt.Frame;
import java.awt.TextField;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.beatj.beat.BeatClass;
import org.beatj.beat.edit.History;
import org.beatj.beat.edit.Reply;
import org.beatj.imagej.chart.Captions;

/** All that the window can do, with its keys. */
final class Menus {
  private static final String HELP =
      String.join(
          "\n",
          "Click a beat or a tile, or drag over a stretch. Then:",
          "    N, S, V, F or Q labels its beats, and Delete deletes them.",
          "    U marks a stretch unreadable, and R readable.",
          "    P names a stretch as a span. Shift+P removes the span.",
          "    E marks a stretch as atrial fibrillation, and Shift+E as ventricular.",
          "    I starts an episode at the selection, O ends it there, and X removes it.",
          "Double-click to add a beat. Drag a letter to move its beat.",
          "Both snap to the peak, unless Ctrl or Alt is down.",
          "Shift-click ends a stretch, also on another page.",
          "Shift and a drag over the overview select a long one.",
          " ",
          "K starts a guided review: Enter agrees, a label or Delete answers,",
          "and Space skips. M applies your last edit to similar beats.",
          "6 goes through the beats that changed with either.",
          " ",
          "1 goes to the next V beat, 2 to the next S beat, 3 to the next least",
          "certain beat, 4 to the next event, 5 to the next disagreement,",
          "Tab to the next tile, and Space to the next beat of that tile.",
          "With Shift they go back. The menus show every key.");

  private final Frame frame;
  private final ReviewState state;
  private final Actions actions;
  private final Editor editor;
  private final Navigator navigator;

  Menus(Frame frame, ReviewState state, Actions actions, Editor editor, Navigator navigator) {
    this.frame = frame;
    this.state = state;
    this.actions = actions;
    this.editor = editor;
    this.navigator = navigator;
  }

  JMenuBar bar(ClusterGallery gallery, ViewChoices views) {
    JMenu help = Actions.menu("Help");
    actions.add(help, "Keys and Mouse", () -> IJ.showMessage("Review Beats", HELP), "F1");
    JMenuBar bar = new JMenuBar();
    for (JMenu menu : new JMenu[] {file(), edit(), go(gallery), guided(), view(views), help}) {
      bar.add(menu);
    }
    return bar;
  }

  JPopupMenu pagePopup() {
    JMenu menu = Actions.menu("");
    addLabels(menu);
    menu.addSeparator();
    addPlaces(menu);
    return menu.getPopupMenu();
  }

  JPopupMenu galleryPopup() {
    JMenu menu = Actions.menu("");
    addLabels(menu);
    return menu.getPopupMenu();
  }

  private JMenu file() {
    JMenu menu = Actions.menu("File");
    actions.add(menu, "Save Beats", this::save, "menu S");
    actions.add(menu, "Save Beats As...", () -> run("Save Beats..."), "shift menu S");
    addCommand(menu, "Load Beats...", "menu O");
    menu.addSeparator();
    addCommand(menu, "Show Reference Beats...");
    JMenuItem hide = addCommand(menu, "Hide Reference Beats");
    state.onChange(() -> hide.setEnabled(state.review.comparison().isPresent()));
    menu.addSeparator();
    addCommand(menu, "Export ECG Page...", "menu E");
    addCommand(menu, "Beats to ROI Manager...");
    menu.addSeparator();
    WindowEvent closing = new WindowEvent(frame, WindowEvent.WINDOW_CLOSING);
    actions.add(menu, "Close", () -> frame.dispatchEvent(closing), "menu W");
    return menu;
  }

  private JMenu edit() {
    JMenu menu = Actions.menu("Edit");
    JMenuItem undo = actions.add(menu, "Undo", editor::undo, "menu Z");
    JMenuItem redo = actions.add(menu, "Redo", editor::redo, "menu Y", "shift menu Z");
    state.onChange(
        () -> {
          History history = state.review.history();
          undo.setText("Undo" + Editor.last(history.edits()).map(e -> ": " + e).orElse(""));
          redo.setText("Redo" + Editor.last(history.undone()).map(e -> ": " + e).orElse(""));
        });
    menu.addSeparator();
    addLabels(menu);
    menu.addSeparator();
    addPlaces(menu);
    actions.add(menu, "Move Beat a Sample Earlier", () -> editor.nudge(-1), "alt LEFT");
    actions.add(menu, "Move Beat a Sample Later", () -> editor.nudge(1), "alt RIGHT");
    menu.addSeparator();
    actions.add(menu, "Deselect or Stop", this::escape, "ESCAPE");
    return menu;
  }

  private void addLabels(JMenu menu) {
    for (BeatClass label : BeatClass.values()) {
      String text = "Label " + label + " (" + label.description() + ")";
      actions.add(menu, text, () -> editor.label(label), label.name(), "shift " + label);
    }
    actions.add(menu, "Delete (artefact)", editor::delete, "DELETE", "BACK_SPACE");
  }

  private void addPlaces(JMenu menu) {
    actions.add(menu, "Add Beat at the Pointer", () -> editor.addAtPointer(false), "A", "INSERT");
    actions.add(menu, "Add Beat without Snapping", () -> editor.addAtPointer(true), "shift A");
    actions.add(menu, "Mark Stretch Unreadable", editor::markUnreadable, "U", "shift U");
    actions.add(menu, "Mark Stretch Readable", editor::markReadable, "R", "shift R");
    SpanEditor spans = new SpanEditor(frame, state, editor);
    actions.add(menu, "Name Stretch as a Span...", spans::add, "P");
    actions.add(menu, "Rename Span...", spans::rename, "F2");
    actions.add(menu, "Remove Span", spans::remove, "shift P");
    menu.add(new EpisodeEditor(state, editor).menu(actions));
  }

  private JMenu go(ClusterGallery gallery) {
    JMenu menu = Actions.menu("Go");
    actions.add(menu, "Go to Time...", this::askTime, "G", "menu G");
    actions.add(menu, "Next Beat", () -> navigator.toBeat(1), "RIGHT");
    actions.add(menu, "Previous Beat", () -> navigator.toBeat(-1), "LEFT");
    actions.add(menu, "Next Row", () -> navigator.toRow(1), "DOWN");
    actions.add(menu, "Previous Row", () -> navigator.toRow(-1), "UP");
    actions.add(menu, "Next Page", () -> navigator.turn(1), "PAGE_DOWN");
    actions.add(menu, "Previous Page", () -> navigator.turn(-1), "PAGE_UP");
    actions.add(menu, "Start", () -> navigator.toSample(0), "HOME");
    actions.add(menu, "End", () -> navigator.toSample(Long.MAX_VALUE), "END");
    menu.addSeparator();
    actions.addPair(menu, "V Beat", step -> navigator.toLabel(BeatClass.V, step), "1");
    actions.addPair(menu, "S Beat", step -> navigator.toLabel(BeatClass.S, step), "2");
    actions.addPair(menu, "Least Certain Beat", navigator::toDoubt, "3");
    actions.addPair(menu, "Event", navigator::toEvent, "4");
    actions.addPair(menu, "Disagreement", navigator::toDisagreement, "5");
    menu.addSeparator();
    actions.addPair(menu, "Tile", gallery::step, "TAB");
    actions.addPair(menu, "Beat of the Tile", this::space, "SPACE");
    return menu;
  }

  private void space(int direction) {
    if (editor.guide.isActive() && direction > 0) {
      editor.guide.answer(Reply.SKIP);
    } else {
      navigator.toSameShape(direction);
    }
  }

  private JMenu guided() {
    GuidedReview guide = editor.guide;
    JMenu menu = Actions.menu("Teach");
    JMenuItem active =
        actions.add(
            menu,
            new JCheckBoxMenuItem("Guided Review"),
            () -> guide.setActive(!guide.isActive()),
            "K");
    state.onChange(() -> active.setSelected(guide.isActive()));
    actions.add(menu, "Agree, or Go Back to the Question", guide::confirm, "ENTER");
    menu.addSeparator();
    actions.add(menu, "Apply the Last Edit to Similar Beats", guide::applyToSimilar, "M");
    actions.addPair(menu, "Beat that Changed with It", guide::toChanged, "6");
    return menu;
  }

  private JMenu view(ViewChoices views) {
    JMenu menu = Actions.menu("View");
    actions.add(menu, "More Gain", () -> views.stepGain(1), "typed +", "typed =");
    actions.add(menu, "Less Gain", () -> views.stepGain(-1), "typed -");
    actions.add(menu, "Fewer Seconds per Row", () -> views.stepSeconds(-1), "typed [");
    actions.add(menu, "More Seconds per Row", () -> views.stepSeconds(1), "typed ]");
    JMenuItem filtered =
        actions.add(menu, new JCheckBoxMenuItem("Filtered"), views::toggleFilter, "L");
    JMenuItem split =
        actions.add(
            menu,
            new JCheckBoxMenuItem("Split Tiles by Label"),
            () -> state.setByLabel(!state.byLabel()),
            "T");
    state.onChange(
        () -> {
          filtered.setSelected(state.chart.view().filtered());
          split.setSelected(state.byLabel());
        });
    return menu;
  }

  private JMenuItem addCommand(JMenu menu, String command, String... strokes) {
    return actions.add(menu, command, () -> run(command), strokes);
  }

  /** Runs one of the menu's commands on this recording. ImageJ gives it a thread of its own. */
  private void run(String command) {
    WindowManager.setCurrentWindow(state.review.document().image().getWindow());
    IJ.doCommand(command);
  }

  void save() {
    Optional<Path> file = state.review.file();
    if (!file.isPresent()) {
      run("Save Beats...");
      return;
    }
    state.inBackground(
        () -> {
          state.review.saveAndRecord(file.get());
          return "Saved to " + file.get() + ".";
        },
        message -> state.say(message == null ? "" : message));
  }

  void askTime() {
    GenericDialog dialog = new GenericDialog("Go to Time", frame);
    String now = Captions.clock(state.inView() / state.beats().rate(), 0);
    dialog.addStringField("Time (s, m:s or h:m:s)", now, 12);
    dialog.showDialog();
    if (dialog.wasOKed()) {
      // The dialog's own getter would hand the text to the recorder.
      navigator.toTime(((TextField) dialog.getStringFields().get(0)).getText());
    }
  }

  private void escape() {
    IJ.setKeyDown(KeyEvent.VK_ESCAPE);
    state.select(Selection.at(state.inView()));
  }
}
