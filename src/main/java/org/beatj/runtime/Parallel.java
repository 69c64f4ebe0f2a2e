package org.beatj.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.beatj.Progress;

/** Works on the parts of a job with several threads, and hands on the results in order. */
public final class Parallel {
  private Parallel() {}

  /** Returns the result for each item, in their order. The first failure ends the work. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> work) {
    List<R> results = new ArrayList<>();
    inOrder(items.size(), i -> work.apply(items.get(i)), results::add, threads, Progress.NONE);
    return results;
  }

  /**
   * Computes each part. The results are taken, and progress is reported, on the calling thread.
   * Only a few results wait at a time, so memory doesn't grow with the number of parts.
   */
  public static <T> void inOrder(
      int parts, IntFunction<T> compute, Consumer<T> take, int maxThreads, Progress progress) {
    int threads = Math.min(maxThreads, parts);
    if (threads <= 1) {
      for (int part = 0; part < parts; part++) {
        take.accept(compute.apply(part));
        progress.report((part + 1.0) / parts);
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads, Parallel::daemon);
    try {
      Deque<Future<T>> running = new ArrayDeque<>();
      for (int started = 0, part = 0; part < parts; part++) {
        for (; started < parts && running.size() <= threads; started++) {
          int index = started;
          running.addLast(pool.submit(() -> compute.apply(index)));
        }
        take.accept(await(running.removeFirst()));
        progress.report((part + 1.0) / parts);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "BeatJ analysis");
    thread.setDaemon(true);
    return thread;
  }

  private static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The analysis was interrupted.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error) {
        throw (Error) e.getCause();
      }
      throw (RuntimeException) e.getCause();
    }
  }
}
