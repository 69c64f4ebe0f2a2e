package org.beatj.imagej.input;

import java.lang.reflect.Array;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.beatj.BeatJException;
import org.beatj.signal.Recording;

/** The bare samples that a script passes: an ImgLib2 image, or an array or list of numbers. */
final class ScriptSignal {
  private ScriptSignal() {}

  static Recording toRecording(Object signal, OptionalDouble rate) {
    double hertz = Axes.choose(rate, OptionalDouble.empty(), "Bare samples have no rate");
    if (signal instanceof RandomAccessibleInterval) {
      return Recording.of(hertz, real((RandomAccessibleInterval<?>) signal));
    }
    if (signal instanceof float[]) {
      return Recording.of(hertz, (float[]) signal);
    }
    Object items = array(signal);
    int count = Array.getLength(items);
    if (count == 0 || Array.get(items, 0) instanceof Number) {
      return Recording.of(hertz, numbers(items));
    }
    if (count > Array.getLength(array(Array.get(items, 0)))) {
      throw new BeatJException("signal: give an array for each lead, not one for each sample.");
    }
    return Recording.of(
        hertz,
        IntStream.range(0, count)
            .mapToObj(lead -> numbers(array(Array.get(items, lead))))
            .toArray(double[][]::new));
  }

  @SuppressWarnings("unchecked") // The pixels' type is checked here.
  private static RandomAccessibleInterval<? extends RealType<?>> real(
      RandomAccessibleInterval<?> image) {
    if (!(image.getAt(image.minAsLongArray()) instanceof RealType)) {
      throw new BeatJException("signal: the image's pixels are no real numbers.");
    }
    return (RandomAccessibleInterval<? extends RealType<?>>) image;
  }

  private static Object array(Object items) {
    if (items instanceof List) {
      return ((List<?>) items).toArray();
    }
    if (items == null || !items.getClass().isArray()) {
      throw notSamples(items);
    }
    return items;
  }

  private static double[] numbers(Object array) {
    if (array instanceof double[]) {
      return (double[]) array;
    }
    double[] numbers = new double[Array.getLength(array)];
    for (int i = 0; i < numbers.length; i++) {
      Object item = Array.get(array, i);
      if (!(item instanceof Number)) {
        throw notSamples(item);
      }
      numbers[i] = ((Number) item).doubleValue();
    }
    return numbers;
  }

  private static BeatJException notSamples(Object item) {
    return new BeatJException(
        "signal: BeatJ takes an array or list of numbers, an image, a plot or a table, not "
            + (item == null ? "null" : "a " + item.getClass().getSimpleName())
            + ".");
  }
}
