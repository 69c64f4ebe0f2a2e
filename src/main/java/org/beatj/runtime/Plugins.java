package org.beatj.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.scijava.annotations.Index;
import org.scijava.annotations.IndexItem;
import org.scijava.plugin.Plugin;
import org.scijava.plugin.SciJavaPlugin;

/**
 * Finds detectors, classifiers and formats in SciJava's plugin index. It reads the index directly,
 * since a SciJava context takes longer to start than most analyses take to run.
 */
public final class Plugins {
  private static final Map<Class<?>, List<?>> FOUND = new HashMap<>();

  /** The entries of the index, and the loader that they were read with. */
  private static List<IndexItem<Plugin>> entries;

  private static ClassLoader entriesLoader;

  private Plugins() {}

  /**
   * Returns one shared instance of each plugin of a type, highest priority first. A plugin that
   * can't be loaded is logged and left out, so that one broken jar doesn't stop the others.
   */
  public static synchronized <T extends SciJavaPlugin> List<T> of(Class<T> type) {
    List<?> found = FOUND.get(type);
    if (found == null) {
      found = discover(type);
      FOUND.put(type, found);
    }
    List<T> plugins = new ArrayList<>();
    for (Object plugin : found) {
      plugins.add(type.cast(plugin));
    }
    return Collections.unmodifiableList(plugins);
  }

  /** Reads the index once, and leaves out SciJava's own plugins, which are most of it. */
  private static List<IndexItem<Plugin>> entries(ClassLoader loader) {
    if (loader != entriesLoader) {
      entries = new ArrayList<>();
      for (IndexItem<Plugin> item : Index.load(Plugin.class, loader)) {
        if (!item.className().startsWith("org.scijava.")) {
          entries.add(item);
        }
      }
      entriesLoader = loader;
    }
    return entries;
  }

  private static <T> List<T> discover(Class<T> type) {
    ClassLoader loader = loader();
    Map<String, Double> priorities = new LinkedHashMap<>();
    for (IndexItem<Plugin> item : entries(loader)) {
      if (declares(item, type)) {
        priorities.put(item.className(), item.annotation().priority());
      }
    }
    List<String> names = new ArrayList<>(priorities.keySet());
    names.sort(
        Comparator.comparing((String name) -> -priorities.get(name))
            .thenComparing(Comparator.naturalOrder()));
    List<T> plugins = new ArrayList<>();
    for (String name : names) {
      try {
        plugins.add(type.cast(loader.loadClass(name).getDeclaredConstructor().newInstance()));
      } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
        Logger.getLogger("org.beatj").warning("The plugin " + name + " can't be loaded: " + e);
      }
    }
    return plugins;
  }

  private static boolean declares(IndexItem<Plugin> item, Class<?> type) {
    try {
      return item.annotation().type() == type;
    } catch (RuntimeException | LinkageError e) {
      // The index of a Fiji lists plugins of other software whose types aren't installed.
      return false;
    }
  }

  /** Prefers the thread's loader where it builds on BeatJ's own, since it may see more jars. */
  private static ClassLoader loader() {
    ClassLoader own = Plugins.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    for (ClassLoader loader = context; loader != null; loader = loader.getParent()) {
      if (loader == own) {
        return context;
      }
    }
    return own;
  }
}
