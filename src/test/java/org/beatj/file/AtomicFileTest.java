package org.beatj.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.beatj.BeatJException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void theOldFileStaysUntilTheNewOneIsWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    AtomicFile.writeDurably(
        file,
        out -> {
          out.write('n');
          out.flush();
          assertThat(file).hasContent("old");
          assertThat(files()).filteredOn(AtomicFile::isPartial).hasSize(1);
          out.write('w');
        });
    assertThat(file).hasContent("nw");
    assertThat(files()).containsExactly(file);
  }

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    AtomicFile.Content fullDisk =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    AtomicFile.Content cancelled =
        out -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> AtomicFile.write(file, fullDisk))
        .isInstanceOf(BeatJException.class)
        .hasMessage(file + " can't be written: No space left on device.");
    assertThatThrownBy(() -> AtomicFile.write(file, cancelled))
        .isInstanceOf(CancellationException.class);
    assertThat(file).hasContent("old");
    assertThat(files()).containsExactly(file);
  }

  @Test
  void saysWhyAPathIsUnfit() {
    assertThatThrownBy(() -> AtomicFile.writeText(folder.resolve("no/a.txt"), ""))
        .hasMessageEndingWith("a.txt can't be written: its folder doesn't exist.");
    assertThatThrownBy(() -> AtomicFile.writeText(folder, ""))
        .hasMessageEndingWith("it is a folder.");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
    AtomicFile.writeText(link, "µV");
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(file)).isEqualTo("µV");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
