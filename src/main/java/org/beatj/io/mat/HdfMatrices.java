package org.beatj.io.mat;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.CompactDataset;
import io.jhdf.filter.Filter;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import org.beatj.BeatJException;
import org.beatj.file.ByteFile;
import org.beatj.file.Bytes;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleType;
import org.beatj.io.internal.Spool;

/**
 * Makes variables of HDF5's data sets. Plain ones stay in the file; chunks go to a spool, one by
 * one.
 */
final class HdfMatrices {
  private static final int MAX_CHUNK = 1 << 25;
  private static final int MAX_CHUNKS = 1_000_000;
  private static final int DEFLATE = 1;

  /** Deflate, shuffle and checksum come first among HDF5's filters. */
  private static final int LAST_FILTER = 3;

  static {
    FilterManager.addFilter(new BoundedDeflate());
  }

  private final Workspace workspace;
  private final HdfFile hdf;
  private final Spool spool;

  HdfMatrices(Workspace workspace, HdfFile hdf, Spool spool) {
    this.workspace = workspace;
    this.hdf = hdf;
    this.spool = spool;
  }

  void add(Dataset set, Scope scope, String name, Variable.Content content) throws IOException {
    SampleType type = type(set.getDataType());
    int[] sides = set.getDimensions();
    if (set.getAttribute("MATLAB_empty") != null) {
      Matrix none = new Matrix(spool.opener(), 0, 0, SampleType.UINT8, ByteOrder.LITTLE_ENDIAN);
      workspace.add(new Variable(scope, name, 0, 0, content, none));
    } else if (type != null && sides.length == 2 && sides[0] > 0 && sides[1] > 0) {
      InputLimits.check((long) sides[0] * sides[1], InputLimits.SAMPLES, "numbers in a matrix");
      Matrix elements = elements(set, sides, Workspace.typeOf(name, type));
      workspace.add(new Variable(scope, name, sides[1], sides[0], content, elements));
    }
  }

  /** Returns null for what is no real number. */
  private static SampleType type(DataType type) {
    String kind = type instanceof FloatingPoint ? "FLOAT" : "";
    if (type instanceof FixedPoint) {
      kind = ((FixedPoint) type).isSigned() ? "INT" : "UINT";
    }
    String name = kind + Byte.SIZE * type.getSize();
    return Arrays.stream(SampleType.values())
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  private Matrix elements(Dataset set, int[] sides, SampleType type) throws IOException {
    ByteOrder order = ((OrderedDataType) set.getDataType()).getByteOrder();
    long bytes = (long) sides[0] * sides[1] * type.bytes();
    if (set instanceof ContiguousDataset) {
      long address = ((ContiguousDataset) set).getDataAddress();
      long start =
          address < 0 ? hdf.size() : Math.min(hdf.size(), address) + hdf.getUserBlockSize();
      if (start + bytes > hdf.size()) {
        workspace.noteCut();
      }
      Path file = workspace.file;
      return new Matrix(
          () -> ByteFile.open(file), start, Math.min(hdf.size(), start + bytes), type, order);
    }
    long start = spool.size();
    if (set instanceof CompactDataset) {
      ByteBuffer stored = ((CompactDataset) set).getDataBuffer().duplicate();
      byte[] copy = new byte[stored.remaining()];
      stored.get(copy);
      spool.append(copy, copy.length);
      InputLimits.checkUnpacked(spool.size(), hdf.size());
      return new Matrix(spool.opener(), start, Math.min(spool.size(), start + bytes), type, order);
    }
    if (!(set instanceof ChunkedDataset)) {
      throw new BeatJException("It is stored in a way that MATLAB doesn't use. Save it with -v7.");
    }
    int[] chunk = unpack((ChunkedDataset) set, sides, type.bytes());
    Bytes.Opener chunks = spool.opener();
    return chunk[1] == sides[1]
        ? new Matrix(chunks, start, start + bytes, type, order)
        : new Matrix(
            () -> new ChunkedBytes(chunks.open(), start, sides, chunk, type.bytes()),
            0,
            bytes,
            type,
            order);
  }

  /** Spools all chunks, row after row, and returns their sides. */
  private int[] unpack(ChunkedDataset set, int[] sides, int width) throws IOException {
    if (set.getFilters().stream().anyMatch(filter -> filter.getId() > LAST_FILTER)) {
      throw new BeatJException(
          "It is compressed in a way that MATLAB doesn't use. Save it with -v7.");
    }
    int[] chunk = set.getChunkDimensions();
    long size = Math.multiplyExact((long) chunk[0] * chunk[1], width);
    InputLimits.check(
        chunk[0] < 1 || chunk[1] < 1 ? Long.MAX_VALUE : size, MAX_CHUNK, "bytes in a chunk");
    long count = ((sides[0] - 1L) / chunk[0] + 1) * ((sides[1] - 1L) / chunk[1] + 1);
    InputLimits.check(count, MAX_CHUNKS, "chunks");
    InputLimits.checkUnpacked(spool.size() + count * size, hdf.size());
    for (long row = 0; row < sides[0]; row += chunk[0]) {
      for (long column = 0; column < sides[1]; column += chunk[1]) {
        byte[] bytes = set.getDecompressedChunk(new int[] {(int) row, (int) column});
        if (bytes.length < size) {
          throw new BeatJException("Its compressed data are damaged.");
        }
        spool.append(bytes, (int) size);
      }
    }
    return chunk;
  }

  /** Takes the place of the library's own filter, which inflates without limit. */
  private static final class BoundedDeflate implements Filter {
    @Override
    public int getId() {
      return DEFLATE;
    }

    @Override
    public String getName() {
      return "deflate";
    }

    @Override
    public byte[] decode(byte[] packed, int[] settings) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
        byte[] part = new byte[1 << 14];
        for (int count = in.read(part); count >= 0; count = in.read(part)) {
          InputLimits.check((long) out.size() + count, MAX_CHUNK, "bytes in a chunk");
          out.write(part, 0, count);
        }
      } catch (IOException e) {
        throw new BeatJException("Its compressed data are damaged.", e);
      }
      return out.toByteArray();
    }
  }
}
