package org.beatj.movie;

import java.util.function.BiPredicate;

/** A named part of a movie's field. It is immutable. */
public final class MovieRegion {
  private final String name;
  private final int left;
  private final int top;
  private final int width;
  private final int height;
  private final BiPredicate<Integer, Integer> shape;

  /** Creates a rectangle. */
  public MovieRegion(String name, int left, int top, int width, int height) {
    this(name, left, top, width, height, (x, y) -> true);
  }

  /** Creates the part of a rectangle whose pixels, by x and y in the movie, are in a shape. */
  public MovieRegion(
      String name, int left, int top, int width, int height, BiPredicate<Integer, Integer> shape) {
    this.name = name;
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    this.shape = shape;
  }

  /** Returns the name, which its trace gets too. */
  public String name() {
    return name;
  }

  /** Returns the first column of its rectangle. */
  public int left() {
    return left;
  }

  /** Returns the first row of its rectangle. */
  public int top() {
    return top;
  }

  /** Returns the width of its rectangle. */
  public int width() {
    return width;
  }

  /** Returns the height of its rectangle. */
  public int height() {
    return height;
  }

  /** Returns whether a pixel of the movie belongs to it. */
  public boolean contains(int x, int y) {
    return x >= left && x < left + width && y >= top && y < top + height && shape.test(x, y);
  }
}
