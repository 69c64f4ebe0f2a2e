package org.beatj.analysis.papers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.runtime.Parallel;

/** A folder that holds the MIT-BIH Arrhythmia Database. */
final class Mitdb {
  static final List<String> ALL =
      names(
          "100 101 102 103 104 105 106 107 108 109 111 112 113 114 115 116 117 118 119 121 122 123"
              + " 124 200 201 202 203 205 207 208 209 210 212 213 214 215 217 219 220 221 222 223"
              + " 228 230 231 232 233 234");
  static final List<String> UNPACED = without(ALL, names("102 104 107 217"));

  private final Path folder;
  private final int threads;

  Mitdb(Path folder, int threads) {
    this.folder = folder;
    this.threads = threads;
  }

  static List<String> names(String spaced) {
    return Arrays.asList(spaced.split(" "));
  }

  static List<String> without(List<String> names, List<String> leftOut) {
    return names.stream().filter(name -> !leftOut.contains(name)).collect(Collectors.toList());
  }

  /** Returns the result of an experiment for each of some records, in their order. */
  <R> List<R> map(List<String> names, Function<MitdbRecord, R> experiment) {
    if (!Files.isDirectory(folder)) {
      throw new BeatJException(folder + " is no folder. Give that of the MIT-BIH records.");
    }
    for (String name : names) {
      for (String file : Arrays.asList(name + ".hea", name + ".atr")) {
        if (!Files.exists(folder.resolve(file))) {
          throw new BeatJException(
              folder + " lacks " + file + " of the MIT-BIH Arrhythmia Database.");
        }
      }
    }
    return Parallel.map(names, threads, name -> experiment.apply(new MitdbRecord(folder, name)));
  }
}
