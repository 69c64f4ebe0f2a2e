package org.beatj.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.beatj.Progress;
import org.beatj.text.Words;

/** Runs jobs side by side, while the calling thread tells the listener how they fare. */
final class Workers {
  private static final long TICK_MS = 200;

  /** The pace of the first second, when Java is still compiling, says little of the rest. */
  private static final double SETTLING_SECONDS = 1;

  private final BatchListener listener;
  private final OutputFolder folder;
  private final int threads;
  private final int total;
  private final long start = System.nanoTime();
  private final AtomicLong doneBytes = new AtomicLong();
  private final AtomicLong totalBytes = new AtomicLong();
  private final AtomicInteger done = new AtomicInteger();
  private volatile boolean stopped;

  /** Creates the workers of a batch of {@code total} recordings. */
  Workers(BatchListener listener, OutputFolder folder, int threads, int total) {
    this.listener = listener;
    this.folder = folder;
    this.threads = threads;
    this.total = total;
  }

  /** Runs the jobs that are left of the batch. When it returns or throws, none is running. */
  void run(List<Job> jobs) {
    done.set(total - jobs.size());
    int width = Math.min(threads, jobs.size());
    // What ran out of memory beside others gets all of it, so that no row depends on the threads.
    run(run(jobs, width), 1);
  }

  /** Runs so many jobs at a time, and returns those that ran out of the memory they shared. */
  private List<Job> run(List<Job> jobs, int width) {
    List<Job> starved = new ArrayList<>();
    if (jobs.isEmpty()) {
      return starved;
    }
    ExecutorService pool = Executors.newFixedThreadPool(width, Workers::thread);
    try {
      CompletionService<Task> finished = new ExecutorCompletionService<>(pool);
      for (Job job : jobs) {
        totalBytes.addAndGet(job.bytes());
      }
      for (Job job : jobs) {
        Task task = new Task(job);
        finished.submit(task, task);
      }
      for (int left = jobs.size(); left > 0; left--) {
        Task task = next(finished);
        if (width > 1 && task.job.ranOutOfMemory()) {
          starved.add(task.job);
        } else {
          announce(task);
        }
      }
      return starved;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The batch was interrupted.");
    } finally {
      stop(pool);
    }
  }

  private Task next(CompletionService<Task> finished) throws InterruptedException {
    Future<Task> next = finished.poll(TICK_MS, TimeUnit.MILLISECONDS);
    while (next == null) {
      reportProgress();
      next = finished.poll(TICK_MS, TimeUnit.MILLISECONDS);
    }
    try {
      return next.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  private void announce(Task task) {
    done.incrementAndGet();
    folder.tell(listener);
    if (!task.message.isEmpty()) {
      listener.problem(task.job.failure().orElse(task.job.input.file + ": " + task.message));
    }
    reportProgress();
  }

  private void reportProgress() {
    double fraction = (double) doneBytes.get() / totalBytes.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    String status = done + " of " + total + " done";
    if (seconds >= SETTLING_SECONDS && fraction > 0 && done.get() < total) {
      status += ", about " + Words.duration(Math.ceil(seconds / fraction - seconds)) + " left";
    }
    listener.progress(fraction, status);
  }

  /** Stops without interrupting, which would close a file under a job and make that a failure. */
  private void stop(ExecutorService pool) {
    stopped = true;
    pool.shutdown();
    boolean interrupted = Thread.interrupted();
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.DAYS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    stopped = false;
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread thread(Runnable work) {
    return new Thread(work, "BeatJ batch");
  }

  /** A job as it runs. */
  private final class Task implements Runnable, Progress {
    private final Job job;
    private long counted;
    private String message = "";

    Task(Job job) {
      this.job = job;
    }

    @Override
    public void run() {
      report(0);
      // A job's share of the threads is its share of the work that is left.
      double share = (double) job.bytes() / (totalBytes.get() - doneBytes.get());
      message = job.run((int) Math.ceil(threads * share), this).get("message");
      report(1);
    }

    @Override
    public synchronized void report(double fraction) {
      if (stopped) {
        throw new CancellationException();
      }
      long bytes = (long) (fraction * job.bytes());
      doneBytes.addAndGet(bytes - counted);
      counted = bytes;
    }
  }
}
