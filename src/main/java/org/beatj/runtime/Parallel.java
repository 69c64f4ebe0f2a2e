package org.beatj.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.beatj.Progress;

/** Works on the parts of a job with several threads, and hands on the results in order. */
public final class Parallel {
  private static final long TICK_MS = 200;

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

  /**
   * Works on items, and hands each result to the calling thread as soon as it is there. If that
   * thread fails or is cancelled, the work is stopped through its {@link Progress} and waited for:
   * an interruption would close a file under it.
   *
   * @param tick runs on the calling thread several times a second
   */
  public static <T, R> void asTheyEnd(
      List<T> items,
      int threads,
      BiFunction<T, Progress, R> work,
      BiConsumer<T, R> take,
      Runnable tick) {
    ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, threads), Parallel::daemon);
    Progress stop =
        fraction -> {
          if (pool.isShutdown()) {
            throw new CancellationException();
          }
        };
    CompletionService<R> ended = new ExecutorCompletionService<>(pool);
    Map<Future<R>, T> running = new HashMap<>();
    try {
      for (T item : items) {
        running.put(
            ended.submit(
                () -> {
                  stop.report(0);
                  return work.apply(item, stop);
                }),
            item);
      }
      while (!running.isEmpty()) {
        Future<R> next = ended.poll(TICK_MS, TimeUnit.MILLISECONDS);
        if (next == null) {
          tick.run();
        } else {
          take.accept(running.remove(next), await(next));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The analysis was interrupted.");
    } finally {
      drain(pool);
    }
  }

  /** Returns a thread for catching up with changes. One waiting task serves any number of them. */
  public static Executor refresher() {
    return new ThreadPoolExecutor(
        0,
        1,
        1,
        TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(1),
        new ThreadPoolExecutor.DiscardPolicy());
  }

  private static void drain(ExecutorService pool) {
    pool.shutdown();
    boolean interrupted = Thread.interrupted();
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.DAYS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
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
