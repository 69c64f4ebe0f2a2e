package org.beatj.io.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.file.FileFailures;
import org.beatj.io.MissingRateException;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleType;
import org.beatj.io.internal.Texts;
import org.beatj.io.table.TableTiming;
import org.beatj.io.table.Units;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/** Reads a grey image with a row of pixels for each lead. Its pixel width gives the rate. */
final class TiffReader {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int BITS = 258;
  private static final int COMPRESSION = 259;
  private static final int STRIP_STARTS = 273;
  private static final int CHANNELS = 277;
  private static final int STRIP_SIZES = 279;
  private static final int X_RESOLUTION = 282;
  private static final int SAMPLE_FORMAT = 339;

  private static final int MOST_LEADS = 64;
  private static final int LEAST_ASPECT = 16;

  private final Path file;
  private final long fileSize;
  private final Directory directory;
  private final long width;
  private final long height;
  private final Map<String, String> calibration;
  private final Map<String, String> properties;

  TiffReader(Path file, Bytes in) throws IOException {
    this.file = file;
    fileSize = in.size();
    directory = new Directory(in);
    width = directory.number(WIDTH, 0);
    height = directory.number(HEIGHT, 0);
    if (width == 0 || height == 0) {
      throw new BeatJException("The header is damaged: it gives the image no size.");
    }
    calibration = directory.calibration();
    properties = directory.properties();
  }

  /** Returns whether the image is flat, grey, and either a strip or made by BeatJ. */
  boolean isSignal() throws IOException {
    boolean strip = height <= MOST_LEADS && width >= LEAST_ASPECT * height;
    return !directory.hasMoreImages
        && directory.number(CHANNELS, 1) == 1
        && (strip || property("BeatJ.leads").length > 0);
  }

  Recording open(OptionalDouble rate) throws IOException {
    if (!isSignal()) {
      throw new BeatJException(
          "This image of "
              + width
              + " x "
              + height
              + " pixels is no signal, which is one grey"
              + " image of samples x leads, with time from left to right.");
    }
    InputLimits.check(height, InputLimits.LEADS, "leads");
    SampleType type = type();
    long start = start();
    long end = start + width * height * type.bytes();
    Path path = file;
    Matrix samples =
        new Matrix(() -> ByteFile.open(path), start, Math.min(end, fileSize), type, directory.order)
            .planar((int) height, width);
    List<String> warnings = new ArrayList<>();
    if (end > fileSize) {
      warnings.add(FileFailures.cutShort("The file", fileSize, end, "bytes"));
    }
    List<AdcScale> scales = Collections.nCopies((int) height, scale(type));
    double hertz = rate.isPresent() ? rate.getAsDouble() : ownRate();
    return new Recording(hertz, samples.rows(), leads(), samples.source(file, scales))
        .withWarnings(warnings);
  }

  private SampleType type() throws IOException {
    long format = directory.number(SAMPLE_FORMAT, 1);
    long bits = directory.number(BITS, 1);
    if (format == 3 && (bits == 32 || bits == 64)) {
      return bits == 32 ? SampleType.FLOAT32 : SampleType.FLOAT64;
    }
    boolean signed = format == 2;
    switch (format <= 2 ? (int) bits : 0) {
      case 8:
        return signed ? SampleType.INT8 : SampleType.UINT8;
      case 16:
        return signed ? SampleType.INT16 : SampleType.UINT16;
      case 32:
        return signed ? SampleType.INT32 : SampleType.UINT32;
      default:
        throw foreign("has pixels of an unusual type");
    }
  }

  private long start() throws IOException {
    long[] starts = directory.numbers(STRIP_STARTS);
    long[] sizes = directory.numbers(STRIP_SIZES);
    boolean whole = starts.length > 0 && directory.number(COMPRESSION, 1) == 1;
    for (int i = 1; whole && i < starts.length; i++) {
      whole = i <= sizes.length && starts[i] == starts[i - 1] + sizes[i - 1];
    }
    if (!whole) {
      throw foreign("is compressed or in tiles");
    }
    return starts[0];
  }

  private static BeatJException foreign(String how) {
    return new BeatJException("This TIFF " + how + ". Open it in ImageJ and save it as TIFF.");
  }

  /** ImageJ calibrates whole-numbered pixels, and stores signed ones, by a function c0 + c1 x. */
  private AdcScale scale(SampleType type) {
    String function = calibration.get("cf");
    if (function == null || type.bytes() > 2) {
      return AdcScale.NONE;
    }
    try {
      double offset = Double.parseDouble(calibration.getOrDefault("c0", "0"));
      double slope = Double.parseDouble(calibration.getOrDefault("c1", "1"));
      if (function.equals("0") && slope != 0 && Double.isFinite(offset / slope)) {
        return new AdcScale(slope, -offset / slope);
      }
    } catch (NumberFormatException e) {
      throw new BeatJException("The calibration of its values is damaged.", e);
    }
    throw new BeatJException(
        "The calibration of its values is no straight line. Save it from ImageJ as 32-bit.");
  }

  private double ownRate() throws IOException {
    long[] perUnit = directory.numbers(X_RESOLUTION);
    double seconds = Units.seconds(calibration.getOrDefault("unit", ""));
    if (perUnit.length < 2 || perUnit[0] == 0 || perUnit[1] == 0 || Double.isNaN(seconds)) {
      throw new MissingRateException(file, "The image has no pixel width in a unit of time.");
    }
    // ImageJ cuts the fraction's numerator off, so 359.999999 means 360.
    double tolerance = Math.min(1e-3, 1.5 / perUnit[0]);
    return TableTiming.roundest(perUnit[0] / seconds / perUnit[1], tolerance);
  }

  private List<Lead> leads() {
    String[] names = property("BeatJ.leads");
    String[] units = property("BeatJ.units");
    String common = calibration.getOrDefault("vunit", "").replaceFirst("^Gray Value$", "");
    List<Lead> leads = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      String name = names.length > 0 ? names[i] : "Lead " + (i + 1);
      String unit = common.isEmpty() && units.length > 0 ? units[i] : common;
      leads.add(new Lead(Texts.printable(name), Texts.printable(unit)));
    }
    return leads;
  }

  /** Returns a value for each row, or none if the image was cropped since they were set. */
  private String[] property(String key) {
    String[] values = properties.getOrDefault(key, "").split("\\|", -1);
    return properties.containsKey(key) && values.length == height ? values : new String[0];
  }
}
