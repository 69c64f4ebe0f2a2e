package org.beatj.classify.learned;

import java.util.LinkedHashMap;
import java.util.Map;

/** Named features of some beats, in the order in which the network takes them. */
final class FeatureTable {
  final Map<String, float[]> columns = new LinkedHashMap<>();

  FeatureTable(float[]... unnamed) {
    for (float[] column : unnamed) {
      columns.put(String.valueOf(columns.size()), column);
    }
  }

  void put(String name, Column column) {
    columns.put(name, column.values);
  }

  float[] get(String name) {
    return columns.get(name);
  }

  float[][] arrays() {
    return columns.values().toArray(new float[0][]);
  }
}
