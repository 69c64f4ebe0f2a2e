package org.beatj.classify.learned;

import java.nio.FloatBuffer;
import java.util.LinkedHashMap;
import java.util.List;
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

  /** Returns the beats of some tables in one, which has so many in all. */
  static FeatureTable endToEnd(List<FeatureTable> tables, int size) {
    if (tables.size() == 1) {
      return tables.get(0);
    }
    FeatureTable whole = new FeatureTable();
    for (String name : tables.get(0).columns.keySet()) {
      FloatBuffer values = FloatBuffer.allocate(size);
      tables.forEach(table -> values.put(table.columns.get(name)));
      whole.columns.put(name, values.array());
    }
    return whole;
  }

  Column column(String name) {
    return new Column(columns.get(name));
  }

  float[][] arrays() {
    return columns.values().toArray(new float[0][]);
  }
}
