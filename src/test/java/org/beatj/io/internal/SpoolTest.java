package org.beatj.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.beatj.file.Bytes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
  @ParameterizedTest(name = "{0} bytes")
  @ValueSource(ints = {1, 1 << 18, 1_000_000, 16 << 20, 17_000_000})
  void bytesComeBackFromMemoryOrFromDiskAfterClosing(int size) throws IOException {
    Random random = new Random(size);
    byte[] all = new byte[size];
    random.nextBytes(all);
    Bytes bytes;
    try (Spool spool = new Spool()) {
      for (int at = 0; at < size; at += 70_001) {
        int end = Math.min(size, at + 70_001);
        spool.append(Arrays.copyOfRange(all, at, end), end - at);
      }
      bytes = spool.finish();
    }
    int start = random.nextInt(size);
    assertThat(bytes.size()).isEqualTo(size);
    assertThat(Arrays.mismatch(bytes.read(0, size).array(), all)).isEqualTo(-1);
    assertThat(bytes.read(start, 1).get()).isEqualTo(all[start]);
  }
}
