package org.beatj.io.brainvision;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.FileFailures;
import org.beatj.file.FileNames;
import org.beatj.io.MissingRateException;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.BlockStarts;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.MarkerList;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.NamedFiles;
import org.beatj.io.internal.SampleSpool;
import org.beatj.io.internal.SampleType;
import org.beatj.io.internal.StartTime;
import org.beatj.io.internal.StoredGaps;
import org.beatj.io.internal.Texts;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Units;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;

/** Reads a header, the samples that it describes, and its markers. */
final class BrainVisionReader {
  private static final String NEW_SEGMENT = "New Segment";

  private final Path file;
  private final BrainVisionKeys header;
  private final List<String> warnings = new ArrayList<>();
  private final int channels;
  private final boolean vectorized;

  BrainVisionReader(Path file) throws IOException {
    this.file = file;
    header = new BrainVisionKeys(file);
    if (header.text("datafile").isEmpty() || header.whole("numberofchannels") < 1) {
      throw new BeatJException("This is no BrainVision header: it names no data file or channels.");
    }
    InputLimits.check(header.whole("numberofchannels"), InputLimits.LEADS, "channels");
    channels = (int) header.whole("numberofchannels");
    vectorized = header.is("dataorientation", "VECTORIZED");
  }

  List<Path> files() throws IOException {
    List<Path> files = new ArrayList<>(Arrays.asList(file, named("datafile")));
    markerFile().ifPresent(files::add);
    return files;
  }

  /** Files are often renamed without their header being told. */
  private Path named(String key) throws IOException {
    String name = header.text(key).replace("$b", FileNames.stem(file));
    try {
      return NamedFiles.resolve(file, name);
    } catch (BeatJException e) {
      String renamed = FileNames.stem(file) + name.substring(Math.max(0, name.lastIndexOf('.')));
      try {
        Path found = NamedFiles.resolve(file, renamed);
        warnings.add("The header names a file that is not there, so " + renamed + " is read.");
        return found;
      } catch (BeatJException alsoAbsent) {
        throw e;
      }
    }
  }

  private Optional<Path> markerFile() throws IOException {
    try {
      return header.text("markerfile").isEmpty()
          ? Optional.empty()
          : Optional.of(named("markerfile"));
    } catch (BeatJException e) {
      warnings.add("Its marker file is not in its folder, so any markers and gaps are unknown.");
      return Optional.empty();
    }
  }

  Recording recording(OptionalDouble given) throws IOException {
    if (header.is("averaged", "YES") || header.text("datatype").startsWith("FREQ")) {
      throw new BeatJException("It holds averages or spectra, not a recording.");
    }
    String interval = header.text("samplinginterval");
    double own = Texts.number(interval) > 0 ? Units.rateOf(interval, "us") : Double.NaN;
    if (!InputLimits.isRate(own) && !given.isPresent()) {
      throw new MissingRateException(file, "The header gives no valid sampling interval.");
    }
    List<Lead> leads = new ArrayList<>();
    List<AdcScale> scales = new ArrayList<>();
    for (int i = 1; i <= channels; i++) {
      // One stray byte in the comment makes a header in UTF-8 pass for one of Windows.
      String unit = header.field("ch" + i, 3).replace("Âµ", "µ");
      double resolution = Texts.number(header.field("ch" + i, 2));
      leads.add(new Heading(header.field("ch" + i, 0), unit.isEmpty() ? "µV" : unit).lead(i));
      scales.add(Double.isNaN(resolution) ? AdcScale.NONE : new AdcScale(resolution, 0));
    }
    Path data = named("datafile");
    Matrix samples = arrange(header.is("dataformat", "ASCII") ? parse(data) : binary(data));
    double rate = InputLimits.isRate(own) ? own : given.orElse(0);
    return withMarkers(rate, samples.rows(), leads, samples.source(data, scales));
  }

  private Matrix binary(Path data) throws IOException {
    if (header.whole("channeloffset") + header.whole("segmentheadersize") > 0) {
      throw new BeatJException(
          "It has other bytes between its channels or segments. Export it again from Analyzer.");
    }
    int index =
        Arrays.asList("", "INT_16", "UINT_16", "INT_32", "IEEE_FLOAT_32")
            .indexOf(header.text("binaryformat"));
    SampleType[] types = {
      SampleType.INT16, SampleType.INT16, SampleType.UINT16, SampleType.INT32, SampleType.FLOAT32
    };
    if (index < 0) {
      throw new BeatJException(
          "Its samples are of the unknown type "
              + FileFailures.quote(header.text("binaryformat"))
              + ".");
    }
    return new Matrix(
        () -> ByteFile.open(data),
        header.whole("dataoffset"),
        Files.size(data) - header.whole("trailersize"),
        types[index],
        header.is("usebigendianorder", "YES") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** The first lines and the first cells of each line may hold names. */
  private Matrix parse(Path data) throws IOException {
    long lines = header.whole("skiplines");
    long cells = header.whole("skipcolumns");
    try (InputStream in = new BufferedInputStream(Files.newInputStream(data));
        SampleSpool spool = new SampleSpool()) {
      long cell = 0;
      int previous = ' ';
      for (int next = in.read(); next >= 0; previous = next, next = in.read()) {
        cell += next > ' ' && previous <= ' ' ? 1 : 0;
        spool.parse(lines <= 0 && cell > cells ? (char) next : ' ');
        if (next == '\n') {
          lines--;
          cell = 0;
        }
      }
      spool.parse(' ');
      spool.finish();
      return spool.since(0);
    }
  }

  private Matrix arrange(Matrix numbers) {
    long stated = header.whole("datapoints");
    long held = numbers.rows() / channels;
    if (held < stated || numbers.rows() % channels != 0) {
      if (vectorized && stated == 0) {
        throw new BeatJException(
            "Its data file is cut short, so its channels can't be told apart.");
      }
      warnings.add("Its data file is cut short.");
    }
    return vectorized
        ? numbers.planar(channels, stated > 0 ? stated : Math.max(2, held))
        : numbers.interleaved(channels);
  }

  /** A marker has a type, a description, a sample from 1, and for a new segment its moment. */
  private Recording withMarkers(double rate, long stored, List<Lead> leads, SampleSource samples)
      throws IOException {
    MarkerList markers = new MarkerList();
    TreeMap<Long, StartTime> segments =
        new TreeMap<>(Collections.singletonMap(0L, StartTime.UNKNOWN));
    Optional<Path> markerFile = markerFile();
    if (markerFile.isPresent()) {
      BrainVisionKeys keys = new BrainVisionKeys(markerFile.get());
      for (String key : keys.keys()) {
        double sample = key.startsWith("mk") ? Texts.number(keys.field(key, 2)) - 1 : Double.NaN;
        String type = keys.field(key, 0);
        if (type.equals(NEW_SEGMENT) && sample >= 0 && sample < stored) {
          segments.put((long) sample, StartTime.ofDigits(keys.field(key, 5)));
        } else {
          markers.add(sample, keys.field(key, 1).isEmpty() ? type : keys.field(key, 1));
        }
      }
    }
    StoredGaps gaps = gaps(segments, rate, stored);
    Recording recording = new Recording(rate, gaps.length(stored), leads, gaps.around(samples));
    return markers.addTo(
        segments.get(0L).addTo(recording.withWarnings(warnings)),
        sample -> gaps.place((long) sample));
  }

  private StoredGaps gaps(TreeMap<Long, StartTime> segments, double rate, long stored) {
    List<Long> firsts = new ArrayList<>(segments.keySet());
    firsts.add(stored);
    double[] starts =
        BlockStarts.orSpaced(
            new ArrayList<>(segments.values()),
            BlockStarts.lengths(firsts, rate),
            rate,
            warnings::add);
    StoredGaps gaps = new StoredGaps();
    for (int i = 1; i < starts.length; i++) {
      gaps.add(firsts.get(i), Math.round(starts[i] * rate) - firsts.get(i) - gaps.total());
    }
    return gaps;
  }
}
