package org.beatj.imagej.review.window;

import ij.IJ;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.BorderFactory;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.imagej.review.Review;
import org.beatj.imagej.review.UnsavedEdits;

/** The window of {@code Review Beats}. A document has at most one. */
public final class ReviewWindow {
  private static final Map<EcgDocument, ReviewWindow> OPEN = new ConcurrentHashMap<>();
  private static final Dimension USUAL_SIZE = new Dimension(1556, 1010);

  private static final int LEAST_HEIGHT = 740;

  /** From this width on, the gallery has three columns and not two. */
  private static final int WIDE = 1350;

  final JFrame frame = new JFrame();
  final ReviewState state;
  final Editor editor;
  final Navigator navigator;
  final PagePane page;
  final Overview overview;
  final ClusterGallery gallery;
  final LiveMeasures liveMeasures;

  private final EcgDocument document;
  private final Actions actions;
  private final ChartLink link;
  private final Runnable listener = this::changed;
  private final KeyEventDispatcher keys = this::dispatch;

  /** Whether the last key that was pressed was one of this window's. */
  private boolean ownKey;

  private volatile PageLayout shownLayout;
  private volatile long shownSample;

  private ReviewWindow(Review review) {
    document = review.document();
    state = new ReviewState(review);
    state.onChange(this::follow);
    editor = new Editor(state);
    navigator = new Navigator(state);
    actions = new Actions(state);
    Menus menus = new Menus(frame, state, actions, editor, navigator);
    ViewChoices views = new ViewChoices(state);
    page = new PagePane(state);
    PageMouse mouse = new PageMouse(state, page, editor, navigator, menus.pagePopup());
    page.addMouseListener(mouse);
    page.addMouseMotionListener(mouse);
    page.addMouseWheelListener(mouse);
    overview = new Overview(state, navigator);
    gallery = new ClusterGallery(state, menus.galleryPopup());
    liveMeasures = new LiveMeasures(state, navigator);
    link = new ChartLink(state, editor, this::dispose);
    frame.setJMenuBar(menus.bar(gallery, views));
    arrange(new Toolbar(state, editor, navigator, menus, views));
  }

  /** Opens a review's window, or brings it to the front. Any thread may call this. */
  public static void show(Review review) {
    review.history();
    if (!SwingUtilities.isEventDispatchThread()) {
      try {
        SwingUtilities.invokeAndWait(() -> show(review));
        return;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (InvocationTargetException e) {
        throw new IllegalStateException(e.getCause());
      }
    }
    if (!OPEN.containsKey(review.document())) {
      new ReviewWindow(review).open();
    }
    JFrame frame = OPEN.get(review.document()).frame;
    frame.setExtendedState(frame.getExtendedState() & ~JFrame.ICONIFIED);
    frame.toFront();
  }

  /** Shows a review's window with the next question. Any thread may call this. */
  public static void showQuestion(Review review) {
    show(review);
    SwingUtilities.invokeLater(
        () -> of(review.document()).ifPresent(window -> window.editor.guide.setActive(true)));
  }

  /** Returns a document's window, if it is open. */
  public static Optional<ReviewWindow> of(EcgDocument document) {
    return Optional.ofNullable(OPEN.get(document));
  }

  /** Returns the sample that the user is at. Any thread may call this. */
  public long sample() {
    return shownSample;
  }

  /** Returns the rows of a page in this window. Any thread may call this. */
  public int rows() {
    return shownLayout.rows();
  }

  private void arrange(Toolbar toolbar) {
    JPanel top = Style.panel(new BorderLayout());
    top.add(toolbar.component(), BorderLayout.NORTH);
    top.add(overview, BorderLayout.CENTER);
    top.add(liveMeasures.doubts, BorderLayout.SOUTH);
    top.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Style.LINE));
    SidePanel side = new SidePanel(state, gallery, liveMeasures, editor.guide);
    frame.setBounds(place());
    frame.setMinimumSize(new Dimension(760, 480));
    frame.add(top, BorderLayout.NORTH);
    frame.add(page, BorderLayout.CENTER);
    frame.add(side.component(frame.getWidth() < WIDE ? 2 : 3), BorderLayout.EAST);
    frame.add(new StatusBar(state).beside(liveMeasures.headline), BorderLayout.SOUTH);
    frame.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            side.component(frame.getWidth() < WIDE ? 2 : 3).revalidate();
          }
        });
  }

  /** Leaves ImageJ's own window, with its menu and progress bar, in sight if there is room. */
  private static Rectangle place() {
    Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
    int below = (int) IJ.getInstance().getBounds().getMaxY();
    int top = below > screen.y && screen.getMaxY() - below >= LEAST_HEIGHT ? below : screen.y;
    int width = Math.min(USUAL_SIZE.width, screen.width);
    int height = Math.min(USUAL_SIZE.height, screen.y + screen.height - top);
    return new Rectangle(screen.x + (screen.width - width) / 2, top, width, height);
  }

  private void open() {
    OPEN.put(document, this);
    frame.setIconImages(IJ.getInstance().getIconImages());
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            if (UnsavedEdits.ask(
                state.review, frame, "Otherwise they last until the ECG is closed.")) {
              dispose();
            }
          }

          @Override
          public void windowActivated(WindowEvent event) {
            // ImageJ's menu then acts on this recording.
            WindowManager.setCurrentWindow(document.image().getWindow());
            page.requestFocusInWindow();
          }

          @Override
          public void windowClosed(WindowEvent event) {
            release();
          }
        });
    state.review.addListener(listener);
    state.chart.addViewListener(listener);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keys);
    link.connect();
    WindowManager.addWindow(frame);
    navigator.toSample(state.chart.layout().firstSample(state.chart.image().getCurrentSlice()));
    frame.setVisible(true);
  }

  private void dispose() {
    release();
    frame.dispose();
  }

  private void release() {
    if (OPEN.remove(document, this)) {
      state.review.removeListener(listener);
      state.chart.removeViewListener(listener);
      KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keys);
      link.disconnect();
      WindowManager.removeWindow(frame);
    }
  }

  /** Hears of a change on any thread. */
  private void changed() {
    SwingUtilities.invokeLater(state::refresh);
  }

  private void follow() {
    shownLayout = state.layout();
    shownSample = state.inView();
    String title =
        "Review of " + document.name() + (document.hasUnsavedEdits() ? " (unsaved)" : "");
    if (!title.equals(frame.getTitle())) {
      frame.setTitle(title);
    }
  }

  /** Takes this window's keys before ImageJ can, in this window and in that of its image. */
  private boolean dispatch(KeyEvent event) {
    Component source = event.getComponent();
    Window window =
        source instanceof Window ? (Window) source : SwingUtilities.getWindowAncestor(source);
    boolean inMenu = MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
    if (inMenu || window != frame && !isOwnOnImage(window, event)) {
      return false;
    }
    if (event.getID() == KeyEvent.KEY_PRESSED) {
      ownKey = actions.press(event);
    }
    return ownKey && event.getID() != KeyEvent.KEY_RELEASED;
  }

  /** On the image, ImageJ keeps Space, zooming, and whatever is typed with Ctrl, but for undo. */
  private boolean isOwnOnImage(Window window, KeyEvent event) {
    ImageWindow imageWindow = document.image().getWindow();
    int key = event.getKeyCode();
    boolean withMenuKey = event.isControlDown() || event.isMetaDown();
    return window == imageWindow
        && event.getID() == KeyEvent.KEY_PRESSED
        && (withMenuKey
            ? key == KeyEvent.VK_Z || key == KeyEvent.VK_Y || key == KeyEvent.VK_S
            : " +=-".indexOf(event.getKeyChar()) < 0);
  }
}
