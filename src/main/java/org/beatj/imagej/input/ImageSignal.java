package org.beatj.imagej.input;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/**
 * A signal as an image with a row of pixels for each lead. The pixel width is the time between
 * samples. The leads' names and units are properties, which a TIFF keeps.
 */
public final class ImageSignal {
  private static final String NAMES = "BeatJ.leads";
  private static final String UNITS = "BeatJ.units";
  private static final String SEPARATOR = "|";
  private static final int MOST_LEADS = 64;
  private static final int LEAST_ASPECT = 16;
  private static final int BLOCK = 1 << 16;

  private ImageSignal() {}

  /** Reads a whole recording into a calibrated 32-bit image, with NaN for a missing sample. */
  public static ImagePlus toImage(String title, Recording recording, Progress progress) {
    List<Lead> leads = recording.leads();
    if (recording.length() * leads.size() > Integer.MAX_VALUE - 8) {
      throw new BeatJException(
          title + " has more samples than an image holds. Open it as a chart.");
    }
    int width = (int) recording.length();
    float[] pixels = new float[width * leads.size()];
    float[][] block = new float[leads.size()][BLOCK];
    for (long start = 0; start < width; start += BLOCK) {
      int count = (int) Math.min(BLOCK, width - start);
      recording.read(start, count, block);
      for (int lead = 0; lead < block.length; lead++) {
        System.arraycopy(block[lead], 0, pixels, lead * width + (int) start, count);
      }
      progress.report((double) (start + count) / width);
    }
    ImagePlus image = new ImagePlus(title, new FloatProcessor(width, leads.size(), pixels));
    Calibration calibration = image.getCalibration();
    calibration.pixelWidth = 1 / recording.rate();
    calibration.setXUnit("s");
    calibration.setYUnit("lead");
    String unit = leads.get(0).unit();
    if (!unit.isEmpty() && leads.stream().allMatch(lead -> lead.unit().equals(unit))) {
      calibration.setValueUnit(unit);
    }
    image.setProp(NAMES, joined(leads, Lead::name));
    image.setProp(UNITS, joined(leads, Lead::unit));
    return image;
  }

  /** Throws a {@link BeatJException} unless an image is grey, flat and much wider than high. */
  public static void check(ImagePlus image) {
    int width = image.getWidth();
    int height = image.getHeight();
    boolean plain = image.getBitDepth() != 24 && image.getStackSize() == 1;
    boolean named = property(image, NAMES).length == height;
    if (plain && (named || isStrip(width, height))) {
      return;
    }
    String advice =
        plain && isStrip(height, width)
            ? "Time must run from left to right: use Image > Transform > Rotate 90 Degrees Left."
            : "BeatJ takes samples, not pictures: open a recording with Open ECG..., or use a plot,"
                + " a table or a grey image of samples x leads.";
    throw new BeatJException(
        "The image '"
            + image.getTitle()
            + "' ("
            + width
            + " x "
            + height
            + ") is no ECG. "
            + advice);
  }

  /** Returns the rate that an image's calibration gives, if its unit is one of time. */
  public static OptionalDouble rate(ImagePlus image) {
    return Axes.rate(image.getCalibration().pixelWidth, image.getCalibration().getXUnit());
  }

  /**
   * Returns the pixels as a recording, without copying them.
   *
   * @param rate in Hz, which overrides the calibration
   * @throws BeatJException if the image is no signal, or there is no rate
   */
  public static Recording toRecording(ImagePlus image, OptionalDouble rate) {
    check(image);
    String why = "The image '" + image.getTitle() + "' has no pixel width in a unit of time";
    ImageProcessor pixels = image.getProcessor();
    return new Recording(
        Axes.choose(rate, rate(image), why),
        image.getWidth(),
        leads(image),
        (start, count, block) -> {
          for (int lead = 0; lead < block.length; lead++) {
            for (int i = 0; block[lead] != null && i < count; i++) {
              block[lead][i] = pixels.getPixelValue((int) start + i, lead);
            }
          }
        });
  }

  private static boolean isStrip(int samples, int leads) {
    return leads <= MOST_LEADS && samples >= LEAST_ASPECT * leads;
  }

  private static List<Lead> leads(ImagePlus image) {
    int count = image.getHeight();
    String[] names = property(image, NAMES);
    String[] units = property(image, UNITS);
    String common = image.getCalibration().getValueUnit();
    boolean calibrated = common != null && !common.equals(Calibration.DEFAULT_VALUE_UNIT);
    List<Lead> leads = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      // After a crop the properties no longer say which lead a row is.
      String name = names.length == count ? names[i] : "Lead " + (i + 1);
      leads.add(new Lead(name, calibrated ? common : units.length == count ? units[i] : ""));
    }
    return leads;
  }

  private static String joined(List<Lead> leads, Function<Lead, String> part) {
    return leads.stream()
        .map(part.andThen(text -> text.replace(SEPARATOR, "/")))
        .collect(Collectors.joining(SEPARATOR));
  }

  private static String[] property(ImagePlus image, String key) {
    String value = image.getProp(key);
    return value == null ? new String[0] : value.split("\\" + SEPARATOR, -1);
  }
}
