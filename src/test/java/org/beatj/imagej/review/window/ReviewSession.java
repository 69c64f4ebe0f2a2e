package org.beatj.imagej.review.window;

import static java.awt.event.KeyEvent.VK_1;
import static java.awt.event.KeyEvent.VK_6;
import static java.awt.event.KeyEvent.VK_A;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_DELETE;
import static java.awt.event.KeyEvent.VK_E;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_F;
import static java.awt.event.KeyEvent.VK_HOME;
import static java.awt.event.KeyEvent.VK_K;
import static java.awt.event.KeyEvent.VK_M;
import static java.awt.event.KeyEvent.VK_N;
import static java.awt.event.KeyEvent.VK_O;
import static java.awt.event.KeyEvent.VK_PAGE_DOWN;
import static java.awt.event.KeyEvent.VK_Q;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_SHIFT;
import static java.awt.event.KeyEvent.VK_SPACE;
import static java.awt.event.KeyEvent.VK_U;
import static java.awt.event.KeyEvent.VK_V;
import static java.awt.event.KeyEvent.VK_W;
import static java.awt.event.KeyEvent.VK_X;
import static java.awt.event.KeyEvent.VK_Y;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beatj.imagej.Desktop.await;
import static org.beatj.imagej.Desktop.awaitEnd;
import static org.beatj.imagej.Desktop.dialog;
import static org.beatj.imagej.Desktop.pick;
import static org.beatj.imagej.Desktop.press;
import static org.beatj.imagej.review.window.User.look;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.text.TextPanel;
import java.awt.Point;
import java.awt.Window;
import java.io.File;
import javax.swing.JFileChooser;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.imagej.Desktop;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.review.GroupSummary;

/** A review from opening to reopening, in a fresh JVM. It prints the macro that was recorded. */
public final class ReviewSession {
  private final User user = new User();
  private final ReviewWindow window = user.window;

  private ReviewSession() {}

  /** Takes the macro that opens the recording, and the file to save to. */
  public static void main(String[] arguments) {
    Desktop.session(
        () -> {
          Prefs.useJFileChooser = true;
          IJ.runMacro(arguments[0] + "run('Analyze ECG...', 'species=human');");
          Recorder recorder = new Recorder();
          ReviewSession session = review();
          session.getAround();
          session.answerQuestions();
          session.relabelACluster();
          session.deleteAddAndUndo();
          session.moveAndMark();
          session.useImageJsWindows();
          session.tryToLoseTheEdits();
          session.save(arguments[1]);
          System.out.print(recorder.getText().replaceAll("(?m)^(?!run\\(\"[A-Z]\\w+ \\w).*\n", ""));
          recorder.close();
          Beats saved = session.user.beats();
          session.close();
          IJ.runMacro(arguments[0] + "run('Load Beats...', 'file=[" + arguments[1] + "]');");
          review().findAgain(saved);
        });
  }

  private static ReviewSession review() {
    pick("Review Beats");
    awaitEnd("Review Beats");
    return new ReviewSession();
  }

  private void getAround() {
    user.type(VK_PAGE_DOWN);
    user.expect("page 2", state -> state.page() == 2);
    long middle = user.beats().length() / 2;
    user.click(User.onScreen(window.overview, new Point((int) window.overview.x(middle), 30)));
    user.expect("the middle", state -> Math.abs(state.inView() - middle) < middle / 50);
    user.type(VK_HOME);
    user.type(VK_1);
    Beat first =
        user.beats().asList().stream()
            .skip(1)
            .filter(b -> b.label() == BeatClass.V)
            .findFirst()
            .orElseThrow();
    user.expect("the first V", state -> state.selection().start == first.sample());
    JTable table = (JTable) User.find(window.frame, c -> c instanceof JTable).orElseThrow();
    user.click(
        User.centre(table, look(() -> table.getCellRect(table.getSelectedRow() + 1, 1, true))));
    int next = user.beats().indexFrom(first.sample()) + 1;
    user.expect("the row's beat", state -> state.selection().beat(state.beats()) == next);
  }

  private void answerQuestions() {
    GuidedReview guide = window.editor.guide;
    Beats before = user.beats();
    user.type(VK_HOME);
    user.type(VK_1);
    user.type(VK_N);
    user.expectMessage("Done: label the beat");
    user.type(VK_M);
    user.expect("the spreading", state -> state.message().contains("other beats changed"));
    user.type(VK_6);
    user.expectMessage("Change ");
    assertThat(user.beats().get(look(() -> window.state.selection().beat(user.beats()))))
        .matches(beat -> beat.inferred() && !beat.edited());
    user.type(VK_K);
    long answers = 1;
    for (int key : new int[] {VK_SPACE, VK_V, VK_ENTER, VK_DELETE}) {
      long given = answers++;
      user.expect(
          "a question",
          state -> guide.answers() == given && !guide.isWorking() && guide.question().isPresent());
      user.type(key);
    }
    user.expect("five answers", state -> guide.answers() == 5 && !guide.isWorking());
    assertThat(user.beats().size()).isLessThan(before.size());
    user.type(VK_CONTROL, VK_Z);
    user.expect("the question again", state -> !guide.isWorking() && guide.isAtQuestion());
    assertThat(user.beats().size()).isEqualTo(before.size());
    user.type(VK_K);
    user.expect("the tiles", state -> window.gallery.isShowing());
  }

  private void relabelACluster() {
    GroupSummary shape = look(() -> window.gallery.shapes().get(1));
    Beats before = user.beats();
    user.click(User.centre(window.gallery, look(() -> window.gallery.cell(1))));
    user.type(VK_F);
    user.expectMessage("Done: label " + shape.size() + " beats F");
    await("Results", user.document::ownsResults);
    ResultsTable results = ResultsTable.getResultsTable();
    for (int i = 0; i < user.beats().size(); i++) {
      boolean member = shape.group().test(user.beats().get(i));
      assertThat(results.getValue("edited", i)).isEqualTo(member || before.get(i).edited() ? 1 : 0);
      assertThat(!member || results.getStringValue("label", i).equals("F")).isTrue();
    }
    String count = "F " + Style.count(user.beats().count(BeatClass.F));
    user.expect("the measures", state -> window.liveMeasures.headline.getText().contains(count));
  }

  private void deleteAddAndUndo() {
    user.type(VK_HOME);
    user.expect("page 1", state -> state.page() == 1);
    Beats before = user.beats();
    long sample = before.get(5).sample();
    user.click(user.onPaper(sample + 10));
    user.type(VK_DELETE);
    user.expectMessage("Done: delete the beat");
    await("Results", user.document::ownsResults);
    assertThat(ResultsTable.getResultsTable().size()).isEqualTo(before.size() - 1);
    assertThat(user.document.image().getOverlay().size()).isEqualTo(before.size() - 1);
    user.doubleClick(user.onPaper(sample - 20));
    user.expectMessage("Done: add a beat");
    assertThat(user.beats().get(5).sample()).isCloseTo(sample, within(3L));
    user.type(VK_CONTROL, VK_Z);
    user.type(VK_CONTROL, VK_Z);
    user.expectMessage("Undone: delete");
    assertThat(user.beats()).isEqualTo(before);
    user.type(VK_CONTROL, VK_Y);
    user.type(VK_CONTROL, VK_Y);
    user.expectMessage("Redone: add");
  }

  private void moveAndMark() {
    Beats before = user.beats();
    user.click(user.onPaper(before.get(3).sample()));
    user.type(VK_DELETE);
    user.expectMessage("Done: delete the beat");
    user.drag(user.onLetter(before.get(2).sample()), user.onPaper(before.get(3).sample() + 15));
    user.expectMessage("Done: move the beat");
    assertThat(user.beats().get(2).sample()).isCloseTo(before.get(3).sample(), within(6L));
    user.drag(user.onPaper(before.get(7).sample() - 40), user.onPaper(before.get(8).sample() + 40));
    user.type(VK_U);
    user.expectMessage("Done: mark");
    assertThat(user.beats().size()).isEqualTo(before.size() - 3);
    markFibrillation(before.get(10).sample(), before.get(12).sample());
  }

  private void markFibrillation(long first, long last) {
    user.drag(user.onPaper(first - 40), user.onPaper(last + 40));
    user.type(VK_SHIFT, VK_E);
    user.expectMessage("Done: add ventricular fibrillation");
    user.click(user.onPaper(last));
    user.type(VK_X);
    user.expectMessage("Done: remove ventricular fibrillation");
    user.type(VK_CONTROL, VK_Z);
    user.expectMessage("Undone: remove");
    user.click(user.onPaper(last - 40));
    user.type(VK_O);
    user.expectMessage("Done: trim");
    assertThat(user.beats().episodeAt(first)).isPresent();
    assertThat(user.beats().episodeAt(last)).isEmpty();
  }

  private void useImageJsWindows() {
    ImagePlus image = user.document.image();
    PageLayout layout = window.state.chart.layout();
    long sample = user.beats().get(1).sample();
    await("Results", user.document::ownsResults);
    user.focus(image.getWindow(), image.getCanvas());
    int x = image.getCanvas().screenXD(layout.x(sample));
    int y = image.getCanvas().screenYD(layout.paper(0).getCenterY());
    user.click(User.onScreen(image.getCanvas(), new Point(x, y)));
    TextPanel results = IJ.getTextPanel();
    await("the beat's row in Results", () -> results.getSelectionStart() == 1);
    user.type(VK_Q);
    user.expect("the label Q", state -> state.beats().get(1).label() == BeatClass.Q);

    await("Results", user.document::ownsResults);
    Window resultsWindow = SwingUtilities.getWindowAncestor(results);
    look(
        () -> {
          resultsWindow.setLocation(0, 0);
          results.scrollToTop();
          return null;
        });
    user.focus(resultsWindow, results.getComponent(0));
    user.click(User.onScreen(results, new Point(60, results.getHeight() / 2)));
    user.expect(
        "the row's beat",
        state ->
            results.getSelectionStart() > 1
                && state.selection().beat(state.beats()) == results.getSelectionStart());

    ImagePlus other = IJ.createImage("other", "8-bit black", 200, 200, 1);
    other.show();
    user.focus(other.getWindow(), other.getCanvas());
    user.type(VK_A);
    await("ImageJ's Select All", () -> other.getRoi() != null);
    other.close();
    user.focus();
  }

  private void tryToLoseTheEdits() {
    Beats edited = user.beats();
    user.type(VK_CONTROL, VK_W);
    press(dialog("Unsaved Edits"), "Cancel");
    IJ.selectWindow(user.document.image().getID());
    IJ.doCommand("Close");
    press(dialog("Unsaved Edits"), "Cancel");
    awaitEnd("Close");
    pick("Analyze ECG...");
    press(dialog("Analyze ECG"), "OK");
    press(dialog("Unsaved Edits"), "Cancel");
    awaitEnd("Analyze ECG...");
    assertThat(user.beats()).isSameAs(edited);
    assertThat(user.document.image().getWindow().isShowing()).isTrue();
    assertThat(window.frame.getTitle()).endsWith("(unsaved)");
  }

  private void save(String file) {
    user.focus();
    user.type(VK_CONTROL, VK_S);
    JFileChooser chooser =
        (JFileChooser)
            User.find(dialog("Save Beats"), c -> c instanceof JFileChooser).orElseThrow();
    assertThat(chooser.getSelectedFile().getName()).isEqualTo(user.document.name() + ".beats.json");
    look(
        () -> {
          chooser.setSelectedFile(new File(file));
          chooser.approveSelection();
          return null;
        });
    awaitEnd("Save Beats...");
    user.expect("the saved title", state -> !window.frame.getTitle().endsWith("(unsaved)"));
  }

  private void close() {
    IJ.selectWindow(user.document.image().getID());
    IJ.doCommand("Close");
    await("the closing of the review", () -> ReviewWindow.of(user.document).isEmpty());
  }

  private void findAgain(Beats saved) {
    assertThat(look(window.state::beats)).isEqualTo(saved);
    user.type(VK_CONTROL, VK_Z);
    user.expectMessage("Undone: label the beat");
    IJ.runMacro("run('Beats to ROI Manager...', 'labels=F');");
    assertThat(RoiManager.getInstance().getRoisAsArray())
        .hasSize(user.beats().count(BeatClass.F))
        .allMatch(roi -> roi.getName().startsWith("F ") && roi.getPosition() > 0)
        .anyMatch(roi -> roi.getPosition() > 1);
  }
}
