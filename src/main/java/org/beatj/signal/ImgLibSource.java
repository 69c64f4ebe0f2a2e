package org.beatj.signal;

import java.util.Arrays;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.beatj.BeatJException;

/** Reads samples from an ImgLib2 image whose first axis is time and whose second is the lead. */
final class ImgLibSource implements SampleSource {
  private static final int MAX_LEADS = 1024;

  private final RandomAccessibleInterval<? extends RealType<?>> image;

  ImgLibSource(RandomAccessibleInterval<? extends RealType<?>> image) {
    this.image = image;
    long[] size = image.dimensionsAsLongArray();
    boolean deep = Arrays.stream(size).skip(2).anyMatch(extent -> extent > 1);
    if (deep || (size.length > 1 && size[1] > Math.min(size[0], MAX_LEADS))) {
      throw new BeatJException(
          "An image of size "
              + Arrays.toString(size)
              + " is no signal: it must be samples x 1 or samples x leads.");
    }
  }

  int leadCount() {
    return image.numDimensions() > 1 ? (int) image.dimension(1) : 1;
  }

  @Override
  public void read(long start, int count, float[][] block) {
    RandomAccess<? extends RealType<?>> access = image.randomAccess();
    for (int lead = 0; lead < block.length; lead++) {
      if (block[lead] == null) {
        continue;
      }
      access.setPosition(image.minAsLongArray());
      access.move(start, 0);
      if (lead > 0) {
        access.move(lead, 1);
      }
      for (int i = 0; i < count; i++) {
        if (i > 0) {
          access.fwd(0);
        }
        block[lead][i] = access.get().getRealFloat();
      }
    }
  }
}
