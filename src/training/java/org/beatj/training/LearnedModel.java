package org.beatj.training;

import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import org.beatj.nn.NamedFeatures;
import org.beatj.nn.Network;
import org.beatj.signal.Recording;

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

  /** Prints the features of the beat nearest to a sample, as the shipped network sees them. */
  default void printFeatures(Recording recording, long sample, PrintStream out) {
    out.println("It reads the samples themselves, and has no features.");
  }

  /** Prints each feature at a position, for some leads. */
  static void printFeatures(List<NamedFeatures> leads, int position, PrintStream out) {
    for (String name : leads.get(0).names()) {
      float[] values = new float[leads.size()];
      for (int lead = 0; lead < values.length; lead++) {
        values[lead] = leads.get(lead).of(name)[position];
      }
      printFeature(name, values, out);
    }
  }

  /** Prints a feature's name, and its value or that of each lead. */
  static void printFeature(String name, float[] values, PrintStream out) {
    out.printf("  %-36s", name);
    for (float value : values) {
      out.printf(Locale.ROOT, "%9.3f", value);
    }
    out.println();
  }
}
