package org.beatj.signal;

import java.util.function.BiConsumer;
import net.imglib2.FinalInterval;
import net.imglib2.Localizable;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.position.FunctionRandomAccessible;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;

/** The ImgLib2 view of a recording. Each accessor holds one block of all leads at a time. */
final class BlockImage implements BiConsumer<Localizable, FloatType> {
  private static final int BLOCK = 4096;

  private final Recording recording;
  private final float[][] block;
  private long blockStart = -1;

  private BlockImage(Recording recording) {
    this.recording = recording;
    block = new float[recording.leads().size()][BLOCK];
  }

  static RandomAccessibleInterval<FloatType> of(Recording recording) {
    return Views.interval(
        new FunctionRandomAccessible<FloatType>(2, () -> new BlockImage(recording), FloatType::new),
        new FinalInterval(recording.length(), recording.leads().size()));
  }

  @Override
  public void accept(Localizable position, FloatType value) {
    long sample = position.getLongPosition(0);
    long start = sample - Math.floorMod(sample, (long) BLOCK);
    if (start != blockStart) {
      recording.read(start, (int) Math.min(BLOCK, recording.length() - start), block);
      blockStart = start;
    }
    value.set(block[position.getIntPosition(1)][(int) (sample - start)]);
  }
}
