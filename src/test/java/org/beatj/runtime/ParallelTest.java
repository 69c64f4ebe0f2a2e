package org.beatj.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void resultsAndProgressComeInOrder(int threads) {
    List<Integer> results = new ArrayList<>();
    List<Double> progress = new ArrayList<>();
    Parallel.inOrder(4, part -> part * part, results::add, threads, progress::add);
    assertThat(results).containsExactly(0, 1, 4, 9);
    assertThat(progress).containsExactly(0.25, 0.5, 0.75, 1.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void failureOfAPartReachesTheCallerUnwrapped(int threads) {
    BeatJException failure = new BeatJException("The file is gone.");
    assertThatThrownBy(
            () ->
                Parallel.inOrder(
                    4,
                    part -> {
                      throw failure;
                    },
                    result -> {},
                    threads,
                    Progress.NONE))
        .isSameAs(failure);
  }
}
