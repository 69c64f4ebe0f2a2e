package org.beatj.detect.sequence;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The learned part of the detector: a network for each {@link Round}. */
final class Model {
  static final String RESOURCE = "detector.model";

  private final List<Network> networks;

  /** Loads on first use. */
  private static final class Shipped {
    static final Model MODEL = load();
  }

  Model(List<Network> networks) {
    this.networks = networks;
  }

  static Model shipped() {
    return Shipped.MODEL;
  }

  private static Model load() {
    try (InputStream in = Model.class.getResourceAsStream(RESOURCE)) {
      return read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Model read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    List<Network> networks = new ArrayList<>();
    while (networks.size() < Round.values().length) {
      networks.add(Network.read(in));
    }
    return new Model(networks);
  }

  Network network(Round round) {
    return networks.get(round.ordinal());
  }
}
