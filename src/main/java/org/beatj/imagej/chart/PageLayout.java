package org.beatj.imagej.chart;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.beatj.signal.Recording;

/**
 * Where each sample lies on the chart, and which sample lies at each pixel. A page holds rows, and
 * a row holds a lane for the beats' letters, a strip of paper for each lead, and a time axis. Pages
 * count from 1, as slices do; rows count from 0 on each page. It is immutable.
 */
public final class PageLayout {
  /** Pixels in a millimetre of paper. */
  static final int MM = 4;

  static final int LEFT = 92;
  static final int PAPER_WIDTH = 250 * MM;
  static final int HEADER = 28;

  private static final int RIGHT = 28;
  private static final int LANE = 19;
  private static final int AXIS = 19;
  private static final int ROWS_HEIGHT = 720;

  private final long length;
  private final int[] leads;
  private final double secondsPerRow;
  private final double samplesPerRow;
  private final int stripHeight;
  private final int rows;

  PageLayout(Recording recording, int[] leads, double secondsPerRow) {
    length = recording.length();
    this.leads = leads.clone();
    this.secondsPerRow = secondsPerRow;
    samplesPerRow = secondsPerRow * recording.rate();
    stripHeight = MM * stripMillimetres(leads.length);
    rows = (int) Math.max(1, Math.min(ROWS_HEIGHT / rowHeight(), absoluteRow(length - 1) + 1));
  }

  private PageLayout(PageLayout other, int rows) {
    length = other.length;
    leads = other.leads;
    secondsPerRow = other.secondsPerRow;
    samplesPerRow = other.samplesPerRow;
    stripHeight = other.stripHeight;
    this.rows = rows;
  }

  /** Returns this layout with as many rows as fit a height in pixels, and at least one. */
  PageLayout fitting(int height) {
    long fit = Math.min((height - HEADER - MM) / rowHeight(), absoluteRow(length - 1) + 1);
    return new PageLayout(this, (int) Math.max(1, fit));
  }

  private static int stripMillimetres(int leadCount) {
    if (leadCount == 1) {
      return 35;
    }
    return leadCount <= 6 ? 25 : leadCount <= 8 ? 20 : 15;
  }

  /** Returns the width of a page in pixels. */
  public int width() {
    return LEFT + PAPER_WIDTH + RIGHT;
  }

  /** Returns the height of a page in pixels. */
  public int height() {
    return heightOf(rows);
  }

  /** Returns the height that a page of some rows would have. */
  public int heightOf(int rowCount) {
    return HEADER + rowCount * rowHeight() + MM;
  }

  /** Returns the number of pages. */
  public int pages() {
    return pageOf(length - 1);
  }

  /** Returns the number of rows on a page. */
  public int rows() {
    return rows;
  }

  /** Returns the indices of the leads that are drawn, from the top. */
  public int[] leads() {
    return leads.clone();
  }

  /** Returns the seconds in a row. */
  public double secondsPerRow() {
    return secondsPerRow;
  }

  /** Returns the page of a sample. */
  public int pageOf(long sample) {
    return (int) (absoluteRow(sample) / rows) + 1;
  }

  /** Returns the row of a sample on its page. */
  public int rowOf(long sample) {
    return (int) (absoluteRow(sample) % rows);
  }

  /** Returns the x coordinate of a sample on its page. */
  public double x(long sample) {
    return x(sample, absoluteRow(sample));
  }

  /** Returns the first sample of a page; after the last page, that is the recording's length. */
  public long firstSample(int page) {
    return Math.min(length, rowStart(absoluteRow(page, 0)));
  }

  /** Returns the paper of a row: the strips of all leads, without the lane and the axis. */
  public Rectangle paper(int row) {
    int top = HEADER + row * rowHeight() + LANE;
    return new Rectangle(LEFT, top, PAPER_WIDTH, leads.length * stripHeight);
  }

  /** Returns the sample nearest to a point, unless the point is off the rows or past the end. */
  public OptionalLong sampleAt(int page, double x, double y) {
    int row = rowAt(y);
    if (row < 0 || row >= rows || x < LEFT || x > LEFT + PAPER_WIDTH) {
      return OptionalLong.empty();
    }
    long sample = Math.round((absoluteRow(page, row) + (x - LEFT) / PAPER_WIDTH) * samplesPerRow);
    return sample < length ? OptionalLong.of(sample) : OptionalLong.empty();
  }

  /** Returns the index in the recording of the lead whose strip lies at a height, if one does. */
  public OptionalInt leadAt(double y) {
    int row = rowAt(y);
    int strip = (int) Math.floor((y - paper(row).y) / stripHeight);
    boolean inside = row >= 0 && row < rows && strip >= 0 && strip < leads.length;
    return inside ? OptionalInt.of(leads[strip]) : OptionalInt.empty();
  }

  /** Returns the paper that the samples from start up to, but without, end cover on a page. */
  public List<Rectangle2D> areas(int page, long start, long end) {
    List<Rectangle2D> areas = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      Rectangle paper = paper(row);
      double from = Math.max(LEFT, x(start, absoluteRow(page, row)));
      double to = Math.min(LEFT + PAPER_WIDTH, x(end, absoluteRow(page, row)));
      if (from < to) {
        areas.add(new Rectangle2D.Double(from, paper.y, to - from, paper.height));
      }
    }
    return areas;
  }

  int stripHeight() {
    return stripHeight;
  }

  /** Returns the number of a page's row, counted through the whole recording. */
  long absoluteRow(int page, int row) {
    return (page - 1L) * rows + row;
  }

  long rowStart(long absoluteRow) {
    long start = (long) Math.floor(absoluteRow * samplesPerRow);
    return absoluteRow(start) < absoluteRow ? start + 1 : start;
  }

  double x(long sample, long absoluteRow) {
    return LEFT + (sample / samplesPerRow - absoluteRow) * PAPER_WIDTH;
  }

  private long absoluteRow(long sample) {
    return (long) Math.floor(sample / samplesPerRow);
  }

  private int rowAt(double y) {
    return (int) Math.floor((y - HEADER) / rowHeight());
  }

  private int rowHeight() {
    return LANE + leads.length * stripHeight + AXIS;
  }
}
