package org.beatj.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildsTest {
  @TempDir Path temp;

  private long jar(int model, int library) throws IOException {
    Path jar = temp.resolve(model + "-" + library + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("org/beatj/model.bin"));
      zip.write(model);
      zip.putNextEntry(new ZipEntry("ij/ImageJ.class"));
      zip.write(library);
    }
    return Builds.checksum(jar, "org/beatj/");
  }

  @Test
  void anotherModelIsAnotherBuildButAnotherLibraryIsNot() throws IOException {
    assertThat(jar(1, 1)).isNotEqualTo(jar(2, 1)).isEqualTo(jar(1, 2));
  }
}
