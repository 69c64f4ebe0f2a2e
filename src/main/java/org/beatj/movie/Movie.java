package org.beatj.movie;

import java.util.function.IntFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.beatj.BeatJException;

/** Grey frames at a steady rate. It is lazy: a frame is read when it is asked for. */
public final class Movie {
  /** Fewer frames can't show two beats. */
  public static final int LEAST_FRAMES = 12;

  final int width;
  final int height;
  final int frames;
  final double rate;
  private final IntFunction<RandomAccessibleInterval<? extends RealType<?>>> source;

  /**
   * Creates a movie whose frames come from a source.
   *
   * @param rate frames a second
   * @param source gives a frame of x by y by its index from 0
   * @throws BeatJException if there are too few frames, or the rate isn't positive
   */
  public Movie(
      double rate,
      int frames,
      IntFunction<RandomAccessibleInterval<? extends RealType<?>>> source) {
    if (!(rate > 0) || Double.isInfinite(rate)) {
      throw new BeatJException("The frame rate must be a positive number, not " + rate + ".");
    }
    if (frames < LEAST_FRAMES) {
      throw new BeatJException(
          "A movie needs " + LEAST_FRAMES + " frames or more, and this has " + frames + ".");
    }
    this.rate = rate;
    this.frames = frames;
    this.source = source;
    RandomAccessibleInterval<?> first = source.apply(0);
    width = (int) first.dimension(0);
    height = (int) first.dimension(1);
  }

  /** Wraps an ImgLib2 image of x by y by time, without copying. */
  public static Movie of(double rate, RandomAccessibleInterval<? extends RealType<?>> image) {
    if (image.numDimensions() != 3) {
      throw new BeatJException(
          "A movie has the dimensions x, y and time, but this image has "
              + image.numDimensions()
              + ".");
    }
    return new Movie(
        rate, (int) image.dimension(2), frame -> Views.hyperSlice(image, 2, image.min(2) + frame));
  }

  FrameRows frame(int index) {
    RandomAccessibleInterval<? extends RealType<?>> frame = source.apply(index);
    if (frame.dimension(0) != width || frame.dimension(1) != height) {
      throw new BeatJException("Frame " + (index + 1) + " has another size than the first.");
    }
    return FrameRows.of(frame);
  }
}
