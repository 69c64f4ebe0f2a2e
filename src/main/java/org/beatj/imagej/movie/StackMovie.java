package org.beatj.imagej.movie;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import java.util.OptionalDouble;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import org.beatj.BeatJException;
import org.beatj.imagej.EcgDocument;
import org.beatj.imagej.input.Axes;
import org.beatj.movie.Movie;

/**
 * An ImageJ stack as a movie. Time runs along its frames, or along its slices if it has no frames.
 * Of a hyperstack it takes the channel and slice in view.
 */
public final class StackMovie {
  private final ImagePlus image;
  private final int channel;
  private final int slice;

  /** Takes an image, or throws a {@link BeatJException} if it is no movie. */
  public StackMovie(ImagePlus image) {
    this.image = image;
    channel = image.getC();
    slice = image.getZ();
    if (EcgDocument.of(image).isPresent()) {
      throw new BeatJException(
          "'" + image.getTitle() + "' is a chart or signal. Select the window of a movie.");
    }
    if (frames() < Movie.LEAST_FRAMES) {
      throw new BeatJException(
          "'"
              + image.getTitle()
              + "' is no movie: it has fewer than "
              + Movie.LEAST_FRAMES
              + " frames.");
    }
  }

  /** Returns the image. */
  public ImagePlus image() {
    return image;
  }

  /** Returns the number of frames. */
  public int frames() {
    return image.getNFrames() > 1 ? image.getNFrames() : image.getNSlices();
  }

  /** Returns the frames a second by the frame interval. How fast a file plays says nothing. */
  public OptionalDouble rate() {
    Calibration calibration = image.getCalibration();
    return Axes.rate(calibration.frameInterval, calibration.getTimeUnit());
  }

  /** Returns the frames at a rate, without copying them. */
  public Movie at(double rate) {
    ImageStack stack = image.getStack();
    return new Movie(rate, frames(), frame -> pixels(stack, frame));
  }

  /** Shows a frame, counted from 0. */
  void show(int frame) {
    image.setSlice(index(image.getC(), image.getZ(), frame));
  }

  private int index(int c, int z, int frame) {
    return image.getNFrames() > 1
        ? image.getStackIndex(c, z, frame + 1)
        : image.getStackIndex(c, frame + 1, 1);
  }

  private RandomAccessibleInterval<? extends RealType<?>> pixels(ImageStack stack, int frame) {
    int width = stack.getWidth();
    int height = stack.getHeight();
    int index = index(channel, slice, frame);
    Object pixels = index > stack.size() ? null : stack.getPixels(index);
    if (pixels instanceof byte[] && image.getType() == ImagePlus.COLOR_256) {
      ImageProcessor indexed = stack.getProcessor(index);
      pixels = indexed.convertToColorProcessor().getPixels();
    }
    if (pixels instanceof byte[]) {
      return ArrayImgs.unsignedBytes((byte[]) pixels, width, height);
    }
    if (pixels instanceof short[]) {
      return ArrayImgs.unsignedShorts((short[]) pixels, width, height);
    }
    if (pixels == null) {
      throw new BeatJException(
          "Frame " + (frame + 1) + " of '" + image.getTitle() + "' can't be read.");
    }
    return ArrayImgs.floats(
        pixels instanceof int[] ? grey((int[]) pixels) : (float[]) pixels, width, height);
  }

  private static float[] grey(int[] colours) {
    float[] grey = new float[colours.length];
    for (int i = 0; i < grey.length; i++) {
      grey[i] = ((colours[i] >> 16 & 0xFF) + (colours[i] >> 8 & 0xFF) + (colours[i] & 0xFF)) / 3f;
    }
    return grey;
  }
}
