package org.beatj.nn;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/**
 * The stored weights of a {@link Network}: "BJNN", the version and the number of tensors, and for
 * each its name, rows, columns and floats, all as {@link java.io.DataOutput} writes them.
 */
public final class ModelFile {
  private static final int MAGIC = 0x424a4e4e;
  private static final int VERSION = 1;

  private ModelFile() {}

  /** Returns the name of a network's file, which lies beside its class. */
  public static String name(Network network) {
    return network.getClass().getSimpleName() + ".model";
  }

  /** Fills a network with the weights that come with BeatJ, and returns it. */
  public static <N extends Network> N shipped(N network) {
    try (InputStream in = network.getClass().getResourceAsStream(name(network))) {
      return read(new BufferedInputStream(in, 1 << 16), network);
    } catch (IOException e) {
      throw new UncheckedIOException("BeatJ's own " + name(network) + " can't be read.", e);
    }
  }

  /** Fills a network with stored weights, which must be those of its layers, and returns it. */
  public static <N extends Network> N read(InputStream stream, N network) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    if (in.readInt() != MAGIC
        || in.readInt() != VERSION
        || in.readInt() != network.layers().size()) {
      throw new IOException("This is no " + name(network) + " of this version.");
    }
    for (Layer layer : network.layers()) {
      int rows = layer.weights().length;
      int columns = layer.fanIn() + 1;
      if (!in.readUTF().equals(layer.name()) || in.readInt() != rows || in.readInt() != columns) {
        throw new IOException(name(network) + " doesn't fit the layer " + layer.name() + ".");
      }
      byte[] bytes = new byte[rows * columns * Float.BYTES];
      in.readFully(bytes);
      FloatBuffer floats = ByteBuffer.wrap(bytes).asFloatBuffer();
      for (float[] row : layer.weights()) {
        floats.get(row);
      }
    }
    return network;
  }

  /** Writes what {@link #read} reads. */
  public static void write(Network network, OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    out.writeInt(network.layers().size());
    for (Layer layer : network.layers()) {
      out.writeUTF(layer.name());
      out.writeInt(layer.weights().length);
      out.writeInt(layer.fanIn() + 1);
      for (float[] row : layer.weights()) {
        for (float weight : row) {
          out.writeFloat(weight);
        }
      }
    }
    out.flush();
  }
}
