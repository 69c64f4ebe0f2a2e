package org.beatj.training;

import java.io.PrintStream;
import org.beatj.nn.Network;

/**
 * How a network is trained and judged.
 *
 * @param <N> the network
 */
public interface LearnedModel<N extends Network> {
  /** Returns the name by which the training commands know it. */
  String name();

  /** Returns the network without weights. */
  N network();

  /** Returns the network, trained on a split with a fixed seed. */
  N train(Split split);

  /** Prints the figures of docs/accuracy.md, from each fold's network on its held-out records. */
  void crossValidate(FoldModels models, PrintStream out);
}
