package org.beatj.delineate;

import java.util.ArrayList;
import java.util.List;
import org.beatj.nn.Layer;
import org.beatj.nn.Network;
import org.beatj.nn.Operations;

/** Dilated convolutions that turn a {@link DelineationInput} into {@link MarkScores}. */
public final class DelineationNetwork extends Network {
  private static final int WIDTH = 20;

  /** In frames. Together they reach 0.7 s to either side. */
  private static final int[] DILATIONS = {1, 2, 4, 8, 16, 2, 1};

  private final Layer stem;
  private final List<Layer> blocks = new ArrayList<>();
  private final Layer head;

  /** Creates the network without weights. */
  public DelineationNetwork() {
    stem = convolution("stem", DelineationInput.CHANNELS, WIDTH, 3, DelineationInput.SLOTS);
    for (int dilation : DILATIONS) {
      String name = "block" + blocks.size();
      blocks.add(convolution(name, WIDTH, WIDTH, 3, dilation * DelineationInput.SLOTS));
    }
    head = dense("head", WIDTH, MarkScores.CHANNELS);
  }

  float[][] run(Operations steps, DelineationInput input) {
    float[][] state = steps.linear(stem, input.channels);
    for (Layer block : blocks) {
      state = steps.add(steps.rectify(steps.linear(block, state)), state);
    }
    return steps.linear(head, state);
  }
}
