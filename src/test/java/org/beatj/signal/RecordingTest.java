package org.beatj.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import org.beatj.BeatJException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest {
  private static final Recording TWO =
      Recording.of(2, new float[] {1, 2, 3}, new float[] {4, 5, 6});

  @Test
  void samplesOutsideTheRecordingAreMissing() {
    assertThat(TWO.read(1, -1, 5)).containsExactly(Float.NaN, 4, 5, 6, Float.NaN);
  }

  @Test
  void selectionReordersLeads() {
    Recording swapped = TWO.select(1, 0);
    assertThat(swapped.read(0, 0, 3)).containsExactly(4, 5, 6);
    assertThat(swapped.leads()).extracting(Lead::name).containsExactly("Lead 2", "Lead 1");
  }

  @Test
  void imageViewReadsLazilyBeyondTheRangeOfAnInt() {
    Recording endless =
        new Recording(
            1000,
            5_000_000_000L,
            List.of(new Lead("II", "mV")),
            (start, count, block) -> {
              for (int i = 0; i < count; i++) {
                block[0][i] = (start + i) % 1000;
              }
            });
    assertThat(endless.samples().getAt(4_999_999_123L, 0L).get()).isEqualTo(123);
  }

  @Test
  void imageIsReadFromItsOwnOrigin() {
    var image = Views.translate(ArrayImgs.shorts(new short[] {1, 2, 3, 4, 5, 6}, 3, 2), 10, 20);
    assertThat(Recording.of(100, image).read(1, 1, 2)).containsExactly(5, 6);
  }

  @Test
  void whatIsNoSignalIsRefused() {
    assertThatThrownBy(() -> Recording.of(100, ArrayImgs.bytes(9, 4, 3)))
        .isInstanceOf(BeatJException.class)
        .hasMessageContaining("[9, 4, 3] is no signal");
    assertThatThrownBy(() -> Recording.of(100, new float[2], new float[3]))
        .hasMessage("The leads differ in length: [2, 3]");
    assertThatThrownBy(() -> Recording.of(0, new float[2])).hasMessageContaining("sampling rate");
    assertThatThrownBy(() -> Recording.of(1, new float[0])).hasMessageContaining("no samples");
  }

  @ParameterizedTest
  @CsvSource({
    "MLII, mV, true",
    "aVF, uV, true",
    "A2, '', true",
    "ECG-resp, mV, true",
    "ABP, '', false",
    "Resp, mV, false",
    "Channel 2, mmHg, false",
    "ACC X, '', false",
    "PLETH, NU, false"
  })
  void nameAndUnitTellOtherSignalsFromEcg(String name, String unit, boolean mayBeEcg) {
    assertThat(new Lead(name, unit).mayBeEcg()).isEqualTo(mayBeEcg);
  }
}
