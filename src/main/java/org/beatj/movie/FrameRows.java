package org.beatj.movie;

import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImg;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;

/** The pixels of one frame, row by row. */
interface FrameRows {
  /** Adds as many pixels as there are sums, from a place rightwards, to the sums. */
  void addTo(float[] sums, int x, int y);

  /** Reads ImageJ's own types straight from their arrays, which is several times faster. */
  static FrameRows of(RandomAccessibleInterval<? extends RealType<?>> frame) {
    Object access = frame instanceof ArrayImg ? ((ArrayImg<?, ?>) frame).update(null) : null;
    Object array =
        access instanceof ArrayDataAccess
            ? ((ArrayDataAccess<?>) access).getCurrentStorageArray()
            : null;
    int width = (int) frame.dimension(0);
    RandomAccess<? extends RealType<?>> pixel = frame.randomAccess();
    if (array instanceof byte[] && pixel.get() instanceof UnsignedByteType) {
      byte[] pixels = (byte[]) array;
      return (sums, x, y) -> {
        for (int i = 0, start = y * width + x; i < sums.length; i++) {
          sums[i] += pixels[start + i] & 0xFF;
        }
      };
    }
    if (array instanceof short[] && pixel.get() instanceof UnsignedShortType) {
      short[] pixels = (short[]) array;
      return (sums, x, y) -> {
        for (int i = 0, start = y * width + x; i < sums.length; i++) {
          sums[i] += pixels[start + i] & 0xFFFF;
        }
      };
    }
    if (array instanceof float[] && pixel.get() instanceof FloatType) {
      float[] pixels = (float[]) array;
      return (sums, x, y) -> {
        for (int i = 0, start = y * width + x; i < sums.length; i++) {
          sums[i] += pixels[start + i];
        }
      };
    }
    return (sums, x, y) -> {
      pixel.setPosition(frame.min(1) + y, 1);
      for (int i = 0; i < sums.length; i++) {
        pixel.setPosition(frame.min(0) + x + i, 0);
        sums[i] += pixel.get().getRealFloat();
      }
    };
  }
}
