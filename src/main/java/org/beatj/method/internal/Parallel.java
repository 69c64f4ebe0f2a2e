package org.beatj.method.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.beatj.method.MethodContext;

/** Works on the parts of a recording with several threads, and hands on the results in order. */
public final class Parallel {
  private Parallel() {}

  /**
   * Computes each part. The results are taken, and progress is reported, on the calling thread.
   * Only a few results wait at a time, so memory doesn't grow with the number of parts.
   */
  public static <T> void inOrder(
      int parts, IntFunction<T> compute, Consumer<T> take, MethodContext context) {
    int threads = Math.min(context.threads(), parts);
    if (threads <= 1) {
      for (int part = 0; part < parts; part++) {
        take.accept(compute.apply(part));
        context.progress().report((part + 1.0) / parts);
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
        context.progress().report((part + 1.0) / parts);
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
