package org.beatj.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.beatj.UsageException;

/** One of the shares of a batch, which each process works out alike and so needs no coordinator. */
final class BatchPart {
  static final BatchPart WHOLE = new BatchPart(0, 0);

  private final int number;
  private final int count;

  private BatchPart(int number, int count) {
    this.number = number;
    this.count = count;
  }

  /** Returns a part, counted from 1. */
  static BatchPart of(int number, int count) {
    if (number < 1 || number > count) {
      throw new UsageException("part: " + number + "/" + count + " is not K/N with K from 1 to N.");
    }
    return new BatchPart(number, count);
  }

  boolean isWhole() {
    return count == 0;
  }

  int number() {
    return number;
  }

  /**
   * Returns this part's jobs, in their order. Each job, largest first, goes to the lightest part.
   */
  List<Job> share(List<Job> jobs) {
    if (isWhole()) {
      return jobs;
    }
    PriorityQueue<long[]> loads =
        new PriorityQueue<>(
            Comparator.<long[]>comparingLong(load -> load[0]).thenComparingLong(load -> load[1]));
    for (int part = 1; part <= Math.min(count, jobs.size()); part++) {
      loads.add(new long[] {0, part});
    }
    List<Job> bySize = new ArrayList<>(jobs);
    bySize.sort(Comparator.comparingLong(Job::bytes).reversed());
    Set<Job> own = new HashSet<>();
    for (Job job : bySize) {
      long[] lightest = loads.remove();
      lightest[0] += job.bytes();
      loads.add(lightest);
      if (lightest[1] == number) {
        own.add(job);
      }
    }
    List<Job> share = new ArrayList<>(jobs);
    share.retainAll(own);
    return share;
  }
}
