package org.beatj.imagej.chart;

import ij.VirtualStack;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.IntFunction;

/** The pages as a stack. Each is drawn when ImageJ asks for it, and none is kept. */
final class PageStack extends VirtualStack {
  private final PageLayout layout;
  private final IntFunction<BufferedImage> painter;

  PageStack(PageLayout layout, IntFunction<BufferedImage> painter) {
    super(layout.width(), layout.height(), layout.pages(), "RGB");
    this.layout = layout;
    this.painter = painter;
  }

  @Override
  public ImageProcessor getProcessor(int page) {
    DataBufferInt pixels = (DataBufferInt) painter.apply(page).getRaster().getDataBuffer();
    return new ColorProcessor(layout.width(), layout.height(), pixels.getData());
  }

  @Override
  public String getSliceLabel(int page) {
    double seconds = layout.secondsPerRow();
    return Captions.clock(layout.absoluteRow(page, 0) * seconds, Captions.decimals(seconds));
  }

  /** Does nothing: the pages follow from the recording, and beats know theirs by number. */
  @Override
  public void deleteSlice(int page) {}
}
