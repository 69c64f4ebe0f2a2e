package org.beatj.analysis.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Works through records on several threads. */
public final class Workers {
  private Workers() {}

  /** Returns the result for each item, in their order. The first failure ends the work. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> work) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<R>> futures = new ArrayList<>();
      for (T item : items) {
        futures.add(CompletableFuture.supplyAsync(() -> work.apply(item), pool));
      }
      List<R> results = new ArrayList<>();
      futures.forEach(future -> results.add(future.join()));
      return results;
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error) {
        throw (Error) e.getCause();
      }
      throw e.getCause() instanceof RuntimeException ? (RuntimeException) e.getCause() : e;
    } finally {
      pool.shutdownNow();
    }
  }
}
