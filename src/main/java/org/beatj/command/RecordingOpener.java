package org.beatj.command;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.beatj.file.ByteFile;
import org.beatj.file.FileNames;
import org.beatj.imagej.bridge.Bridge;
import org.beatj.imagej.bridge.MacroOptions;
import org.beatj.io.biopac.AcqFormat;
import org.beatj.io.brainvision.BrainVisionFormat;
import org.beatj.io.dicom.DicomFormat;
import org.beatj.io.edf.EdfFormat;
import org.beatj.io.intervals.IntervalsFormat;
import org.beatj.io.ishne.IshneFormat;
import org.beatj.io.scp.ScpFormat;
import org.beatj.io.wfdb.WfdbFormat;
import org.beatj.io.xml.AecgFormat;
import org.scijava.Priority;
import org.scijava.io.AbstractIOPlugin;
import org.scijava.io.IOPlugin;
import org.scijava.io.location.FileLocation;
import org.scijava.io.location.Location;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Plugin;

/**
 * Lets Fiji's File &gt; Open, drag and drop and the macro function {@code open} do what {@code Open
 * ECG...} does. Fiji asks it about every file, so it claims only the formats that no other reader
 * has, by extension and content, and reads nothing of other files. A DICOM image stays Fiji's.
 */
@Plugin(type = IOPlugin.class, priority = Priority.HIGH, attrs = @Attr(name = "eager"))
public final class RecordingOpener extends AbstractIOPlugin<ImagePlus> {
  private static final int HEAD_BYTES = 256;

  /** Creates the plugin. */
  public RecordingOpener() {}

  @Override
  public Class<ImagePlus> getDataType() {
    return ImagePlus.class;
  }

  @Override
  public boolean supportsOpen(Location source) {
    return source instanceof FileLocation && supportsOpen(path(source));
  }

  @Override
  public boolean supportsOpen(String source) {
    try {
      return source != null && isRecording(new File(source).toPath());
    } catch (IOException | InvalidPathException | SecurityException e) {
      return false;
    }
  }

  private static boolean isRecording(Path file) throws IOException {
    switch (FileNames.extension(file)) {
      case "hea":
      case "atr":
        return new WfdbFormat().recognizes(file, ByteFile.head(file, HEAD_BYTES));
      case "edf":
      case "bdf":
      case "rec":
        return new EdfFormat().recognizes(file, ByteFile.head(file, HEAD_BYTES));
      case "ecg":
        return new IshneFormat().recognizes(file, ByteFile.head(file, HEAD_BYTES));
      case "acq":
        return new AcqFormat().recognizes(file, ByteFile.head(file, HEAD_BYTES));
      case "vhdr":
      case "vmrk":
      case "eeg":
        return new BrainVisionFormat().recognizes(file, ByteFile.head(file, HEAD_BYTES));
      case "scp":
        return new ScpFormat().recognizes(file, ByteFile.head(file, HEAD_BYTES));
      case "hrm":
        return new IntervalsFormat().recognizes(file, ByteFile.head(file, HEAD_BYTES));
      case "dcm":
      case "dicom":
        return !new DicomFormat().isUnrelated(file);
      case "xml":
        // The three formats of XML leave the same files alone.
        return !new AecgFormat().isUnrelated(file);
      default:
        return FileNames.name(file).endsWith("_physio.tsv.gz") && Files.isRegularFile(file);
    }
  }

  @Override
  public ImagePlus open(Location source) {
    return open(path(source));
  }

  /** Shows the chart and returns it, or tells the user why not and returns null. */
  @Override
  public ImagePlus open(String source) {
    ImagePlus before = WindowManager.getCurrentImage();
    Map<String, String> options = Collections.singletonMap("file", source);
    if (IJ.isMacro()) {
      // Only a command that ImageJ runs for a macro can stop that macro when it fails.
      IJ.run("Open ECG...", MacroOptions.format(options));
    } else {
      Bridge.run(OpenEcg.class, options);
    }
    ImagePlus after = WindowManager.getCurrentImage();
    return after == before ? null : after;
  }

  private static String path(Location source) {
    return ((FileLocation) source).getFile().getPath();
  }
}
