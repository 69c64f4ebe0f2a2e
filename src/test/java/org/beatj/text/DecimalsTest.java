package org.beatj.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "1.5, 0, 2",
    "0.05, 3, 0.050",
    "-12.3456, 2, -12.35",
    "9.9996, 3, 10.000",
    "-0.0004, 3, 0.000",
    "1e16, 1, 10000000000000000.0",
    "NaN, 2, ''",
    "-Infinity, 2, ''"
  })
  void roundsToThePlacesAskedFor(double value, int places, String text) {
    assertThat(Decimals.format(value, places)).isEqualTo(text);
  }
}
