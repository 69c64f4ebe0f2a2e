package org.beatj.runtime;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.security.CodeSource;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Tells builds apart by their classes and models, whatever their version numbers say. */
public final class Builds {
  private static final Map<Path, Long> KNOWN = new ConcurrentHashMap<>();

  private Builds() {}

  /**
   * Returns a checksum of what was built with a class: all of its jar or folder that lies under the
   * first two parts of its package. So the plugin and the command line of one build have the same.
   */
  public static long checksum(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      return 0;
    }
    try {
      Path place = Paths.get(source.getLocation().toURI());
      if (!KNOWN.containsKey(place)) {
        KNOWN.put(place, checksum(place, prefix(type.getName())));
      }
      return KNOWN.get(place);
    } catch (IOException | URISyntaxException | RuntimeException e) {
      // A class that a script has compiled lies in no file.
      return 0;
    }
  }

  private static String prefix(String className) {
    int second = className.indexOf('.', className.indexOf('.') + 1);
    return className.substring(0, second + 1).replace('.', '/');
  }

  /** Returns the checksum of the files in a jar or folder whose paths start with a prefix. */
  static long checksum(Path place, String prefix) throws IOException {
    long sum = 0;
    if (Files.isDirectory(place)) {
      try (Stream<Path> walk = Files.walk(place.resolve(prefix))) {
        for (Iterator<Path> files = walk.filter(Files::isRegularFile).iterator();
            files.hasNext(); ) {
          CRC32 crc = new CRC32();
          crc.update(Files.readAllBytes(files.next()));
          sum += crc.getValue();
        }
      }
      return sum;
    }
    try (ZipFile jar = new ZipFile(place.toFile())) {
      for (Enumeration<? extends ZipEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
        ZipEntry entry = entries.nextElement();
        sum += entry.getName().startsWith(prefix) ? entry.getCrc() : 0;
      }
    }
    return sum;
  }
}
