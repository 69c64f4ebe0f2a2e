package org.beatj.io.biopac;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.file.FileNames;
import org.beatj.io.Format;
import org.beatj.signal.Recording;
import org.scijava.plugin.Plugin;

/** BIOPAC's AcqKnowledge files, in either byte order, plain or compressed. */
@Plugin(type = Format.class)
public final class AcqFormat implements Format {
  @Override
  public String name() {
    return "BIOPAC";
  }

  @Override
  public List<String> extensions() {
    return Collections.singletonList("acq");
  }

  /** The files have no signature, so the extension must fit too. Student Lab gives none. */
  @Override
  public boolean recognizes(Path file, byte[] head) {
    return FileNames.extension(file).matches("acq|") && AcqHeader.order(head).isPresent();
  }

  @Override
  public Recording open(Path file, OptionalDouble rate) throws IOException {
    ByteOrder order =
        AcqHeader.order(ByteFile.head(file, AcqHeader.FIRST_BYTES))
            .orElseThrow(
                () -> new BeatJException("It doesn't start as an AcqKnowledge file does."));
    try (Bytes in = ByteFile.open(file)) {
      return new AcqReader(file, in, order).recording();
    }
  }
}
