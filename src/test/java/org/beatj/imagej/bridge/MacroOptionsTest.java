package org.beatj.imagej.bridge;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.Map;
import org.beatj.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MacroOptionsTest {
  @Test
  void readsEachWayToWriteAValue() {
    assertThat(MacroOptions.parse(" a=1  B=[x y] c='x y' d= e=[] "))
        .containsExactly(
            entry("a", "1"), entry("b", "x y"), entry("c", "x y"), entry("d", ""), entry("e", ""));
    assertThat(MacroOptions.parse("flag")).containsOnlyKeys("flag").containsValue(null);
  }

  @Test
  void findsNoKeyInsideAValueOrAnotherKey() {
    assertThat(MacroOptions.parse("file=[a rate=5.csv] sample_rate=7"))
        .containsOnlyKeys("file", "sample_rate");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a b",
        "ecg [uV]",
        "[1] a",
        "a] b",
        "a [b",
        "it's here",
        "'a'",
        "a=b",
        "[",
        "C:\\a b\\",
        "]"
      })
  void valuesSurviveTheRecorder(String value) {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("file", value);
    options.put("next", "x y");
    options.put("flag", null);
    assertThat(MacroOptions.parse(MacroOptions.format(options))).containsExactlyEntriesOf(options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "file=[a b | file: the [ before the value is never closed",
        "file='a b | file: the ' before the value is never closed",
        "rate=1 RATE=2 | 'rate' is given twice",
        "rate = 1 | without a space"
      })
  void refusesMistakes(String line, String message) {
    assertThatThrownBy(() -> MacroOptions.parse(line))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }
}
