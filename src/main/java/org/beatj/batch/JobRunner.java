package org.beatj.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.beatj.Progress;
import org.beatj.runtime.Parallel;
import org.beatj.text.Words;

/** Runs jobs side by side, while the calling thread tells the listener how they fare. */
final class JobRunner {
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

  /** Creates the runner of a batch of {@code total} recordings. */
  JobRunner(BatchListener listener, OutputFolder folder, int threads, int total) {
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
    for (Job job : jobs) {
      totalBytes.addAndGet(job.bytes());
    }
    Parallel.asTheyEnd(
        jobs,
        width,
        this::work,
        (job, row) -> {
          if (width > 1 && job.ranOutOfMemory()) {
            starved.add(job);
          } else {
            announce(job, row);
          }
        },
        this::reportProgress);
    return starved;
  }

  private Row work(Job job, Progress stop) {
    AtomicLong counted = new AtomicLong();
    Progress progress =
        fraction -> {
          stop.report(fraction);
          long bytes = (long) (fraction * job.bytes());
          doneBytes.addAndGet(bytes - counted.getAndSet(bytes));
        };
    // A job's share of the threads is its share of the work that is left.
    double share = (double) job.bytes() / (totalBytes.get() - doneBytes.get());
    Row row = job.run((int) Math.ceil(threads * share), progress);
    progress.report(1);
    return row;
  }

  private void announce(Job job, Row row) {
    done.incrementAndGet();
    folder.tell(listener);
    String warnings = row.get("message");
    if (job.failure().isPresent() || !warnings.isEmpty()) {
      listener.problem(job.failure().orElse(job.input.file + ": " + warnings));
    }
    // The doubts start with the warnings.
    if (!job.failure().isPresent() && row.doubts.length() > warnings.length()) {
      listener.doubt(job.input.file + ": " + row.doubts.substring(warnings.length()).trim());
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
}
