package org.beatj.io.intervals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.FileNames;
import org.beatj.io.Format;
import org.beatj.io.internal.ForeignFiles;
import org.beatj.io.internal.Texts;
import org.beatj.io.text.TextFormat;
import org.beatj.io.wfdb.WfdbFormat;
import org.beatj.signal.Recording;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** Text files of RR intervals or of beat times, and Polar's {@code .hrm}. */
@Plugin(type = Format.class, priority = Priority.LOW)
public final class IntervalsFormat implements Format {
  private static final int HEAD_BYTES = 1024;

  @Override
  public String name() {
    return "RR intervals";
  }

  @Override
  public List<String> extensions() {
    return Arrays.asList("hrm", "rr", "rri", "ibi");
  }

  @Override
  public boolean recognizes(Path file, byte[] head) {
    WfdbFormat wfdb = new WfdbFormat();
    if (wfdb.extensions().contains(FileNames.extension(file)) && wfdb.recognizes(file, head)) {
      // A header has rows of numbers too, samples may pass for text, and trying them takes long.
      return false;
    }
    TextFormat text = new TextFormat();
    try {
      return PolarHrm.recognizes(Texts.decode(head))
          || text.recognizes(file, head)
              && !ForeignFiles.byContent(head).isPresent()
              && IntervalTable.mayBegin(head)
              && IntervalTable.of(file).isPresent();
    } catch (IOException | BeatJException e) {
      // The reader of text meets the same fault, and tells it.
      return false;
    }
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    if (PolarHrm.recognizes(Texts.decode(ByteFile.head(file, HEAD_BYTES)))) {
      return new PolarHrm().read(file);
    }
    IntervalTable table =
        IntervalTable.of(file)
            .orElseThrow(
                () -> new BeatJException("It holds no list of RR intervals or beat times."));
    if (table.isSignalAt(rate)) {
      return new TextFormat()
          .open(file, rate)
          .withWarnings(
              Collections.singletonList(
                  "It was read as a signal, since a rate was given. If its numbers are RR intervals, give none."));
    }
    return new IntervalReader(file, table).read(rate);
  }
}
