package org.beatj.detect.sequence;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.beatj.method.internal.Resources;

/** The learned part of the detector: a network for each {@link Round}. */
final class Model {
  static final String RESOURCE = "detector.model";

  private final List<Network> networks;

  /** Loads on first use. */
  private static final class Shipped {
    static final Model MODEL = read(Resources.read(Model.class, RESOURCE));
  }

  Model(List<Network> networks) {
    this.networks = networks;
  }

  static Model shipped() {
    return Shipped.MODEL;
  }

  private static Model read(ByteBuffer bytes) {
    List<Network> networks = new ArrayList<>();
    while (networks.size() < Round.values().length) {
      networks.add(Network.read(bytes));
    }
    return new Model(networks);
  }

  Network network(Round round) {
    return networks.get(round.ordinal());
  }
}
