package org.beatj.nn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The input channels of a network by name, in the order in which they were first asked for. */
public final class NamedFeatures {
  private final Map<String, float[]> channels = new LinkedHashMap<>();
  private final int size;

  /** Creates the features of so many positions. */
  public NamedFeatures(int size) {
    this.size = size;
  }

  /** Returns the values of a feature, to be filled in. They start as 0. */
  public float[] of(String name) {
    return channels.computeIfAbsent(name, key -> new float[size]);
  }

  /** Adds a feature whose values are ready. */
  public void put(String name, float[] values) {
    channels.put(name, values);
  }

  /** Returns the values by name. */
  public Map<String, float[]> asMap() {
    return Collections.unmodifiableMap(channels);
  }

  /** Returns the names. */
  public List<String> names() {
    return new ArrayList<>(channels.keySet());
  }

  /** Returns the values by feature and position. */
  public float[][] channels() {
    return channels.values().toArray(new float[0][]);
  }
}
