package org.beatj.io.wfdb;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.FileNames;
import org.beatj.io.internal.InputLimits;

/**
 * A signal file: frames, each with the samples of its signals in turn. It is decoded in chunks that
 * fit the processor's cache.
 */
final class SignalFile {
  private static final int CHUNK_SAMPLES = 16_384;

  final Path path;
  final List<Signal> signals;
  final Encoding encoding;

  /** The samples of all signals in one frame. */
  final int frameSize;

  /** The whole frames that the file holds. */
  final long frames;

  private final int[] offsets;
  private final long byteOffset;
  private final long bytes;
  private final int chunkFrames;

  /** For first differences, each signal's value before each chunk. Filled by {@link #sums}. */
  private final List<int[]> checkpoints = new ArrayList<>();

  SignalFile(Path path, List<Signal> signals) throws IOException {
    this.path = path;
    this.signals = signals;
    encoding = Encoding.of(signals.get(0).format);
    offsets = new int[signals.size()];
    int size = 0;
    long offset = 0;
    for (int i = 0; i < offsets.length; i++) {
      Signal signal = signals.get(i);
      if (signal.format != encoding.number
          || offset > 0 && signal.byteOffset > 0 && signal.byteOffset != offset) {
        throw new BeatJException(
            "The signals of " + FileNames.name(path) + " differ in format or byte offset.");
      }
      offset = Math.max(offset, signal.byteOffset);
      offsets[i] = size;
      size += signal.perFrame;
    }
    InputLimits.check(size, Signal.MAX_PER_FRAME, "samples a frame");
    frameSize = size;
    byteOffset = offset;
    bytes = Math.max(0, Files.size(path) - byteOffset);
    frames = encoding.samplesIn(bytes) / frameSize;
    chunkFrames = Math.max(1, CHUNK_SAMPLES / frameSize);
  }

  /** Returns where in a frame the samples of a signal begin. */
  int offset(int signal) {
    return offsets[signal];
  }

  /** Returns whether the file can only be read once {@link #sums} has gone through it. */
  boolean needsPass() {
    return encoding == Encoding.DIFFERENCE_8;
  }

  /** Goes through the file once and returns each signal's sum over the first frames. */
  int[] sums(long count) throws IOException {
    int[] sums = new int[offsets.length];
    if (needsPass()) {
      checkpoints.clear();
      checkpoints.add(signals.stream().mapToInt(signal -> signal.initial).toArray());
    }
    long end = needsPass() ? frames : count;
    try (Cursor cursor = new Cursor()) {
      for (long frame = 0; frame < end; frame += cursor.count) {
        cursor.load(frame, end);
        int summed = (int) Math.max(0, Math.min(cursor.count, count - frame));
        for (int i = 0; i < sums.length; i++) {
          for (int part = 0; part < signals.get(i).perFrame; part++) {
            sums[i] += sum(cursor.samples, cursor.index + offsets[i] + part, frameSize, summed);
          }
        }
        if (needsPass()) {
          checkpoints.add(cursor.levels);
        }
      }
    }
    return sums;
  }

  private static int sum(int[] samples, int first, int stride, int count) {
    int sum = 0;
    for (int i = 0, at = first; i < count; i++, at += stride) {
      sum += samples[at];
    }
    return sum;
  }

  /** The open file and its latest chunk. It serves one thread. */
  final class Cursor implements AutoCloseable {
    /** The chunk's samples, in ADC units. */
    int[] samples = new int[0];

    /** Where in {@link #samples} the first frame begins. */
    int index;

    /** The number of frames from there on. */
    int count;

    private final ByteFile in;
    private byte[] packed = new byte[0];
    private int[] levels;

    Cursor() throws IOException {
      in = ByteFile.open(path);
    }

    /** Decodes at least one frame, from {@code frame} on and before {@code end}. */
    void load(long frame, long end) throws IOException {
      long first = needsPass() ? frame - frame % chunkFrames : frame;
      int length = (int) Math.min(chunkFrames, end - first);
      long group = first * frameSize / encoding.groupSamples;
      int skipped = (int) (first * frameSize % encoding.groupSamples);
      int groups = (skipped + length * frameSize - 1) / encoding.groupSamples + 1;
      if (samples.length < groups * encoding.groupSamples) {
        samples = new int[(groups + 1) * encoding.groupSamples];
        packed = new byte[(groups + 1) * encoding.groupBytes];
      }
      long position = group * encoding.groupBytes;
      in.read(
          byteOffset + position,
          packed,
          (int) Math.min((long) groups * encoding.groupBytes, bytes - position));
      encoding.decode(packed, samples, groups);
      if (needsPass()) {
        integrate(checkpoints.get((int) (first / chunkFrames)), length);
      }
      index = skipped + (int) (frame - first) * frameSize;
      count = length - (int) (frame - first);
    }

    private void integrate(int[] before, int length) {
      levels = before.clone();
      int at = 0;
      for (int frame = 0; frame < length; frame++) {
        for (int i = 0; i < levels.length; i++) {
          for (int part = 0; part < signals.get(i).perFrame; part++) {
            levels[i] += samples[at];
            samples[at++] = levels[i];
          }
        }
      }
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
