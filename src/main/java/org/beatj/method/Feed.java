package org.beatj.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.beatj.BeatJException;
import org.beatj.beat.Unreadable;
import org.beatj.dsp.Inlet;
import org.beatj.dsp.Wave;
import org.beatj.prepare.Rates;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/**
 * The samples of one run of streaming methods. A method builds its filters on {@link #lead} before
 * the first sample comes, and is given a turn after every few seconds of samples at most.
 */
public final class Feed {
  private static final double TURN_SECONDS = 10;
  private static final int READ_BLOCK = 1 << 14;

  private final double rate;
  private final List<Lead> leads;
  private final MethodContext context;
  private final Trace trace;
  private final Inlet[] inlets;
  private final List<Runnable> turns = new ArrayList<>();
  private final List<Inlet.GapListener> gapListeners = new ArrayList<>();
  private final int turnLength;
  private long length;

  /**
   * Creates the feed of a signal.
   *
   * @throws BeatJException if no QRS complex of the species can be analysed at this rate
   */
  public Feed(double rate, List<Lead> leads, MethodContext context, Trace trace) {
    Rates.check(rate, context.species());
    this.rate = rate;
    this.leads = new ArrayList<>(leads);
    this.context = context;
    this.trace = trace;
    inlets = new Inlet[leads.size()];
    inlets[0] = new Inlet(rate, (from, to) -> gapListeners.forEach(each -> each.missing(from, to)));
    turnLength = (int) (TURN_SECONDS * rate);
  }

  /** Returns the leads. */
  public List<Lead> leads() {
    return leads;
  }

  /** Returns the samples of a lead, counted from 0, with its gaps bridged. */
  public Wave lead(int index) {
    if (inlets[index] == null) {
      inlets[index] = new Inlet(rate, (from, to) -> {});
    }
    return inlets[index].wave();
  }

  /** Returns the species and the options. */
  public MethodContext context() {
    return context;
  }

  /** Returns where a method shows its stages. */
  public Trace trace() {
    return trace;
  }

  /** Returns the number of samples of each lead so far. */
  public long length() {
    return length;
  }

  /** Gives a task a turn whenever the leads have grown, after the tasks added before it. */
  public void onSamples(Runnable turn) {
    turns.add(turn);
  }

  /** Reports the missing samples of the first lead. A long gap comes in pieces. */
  public void onGap(Consumer<Unreadable> listener) {
    gapListeners.add((from, to) -> listener.accept(new Unreadable(from, to, Unreadable.Cause.GAP)));
  }

  /** Adds the first {@code count} samples of each lead's row. */
  public void push(float[][] block, int count) {
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, turnLength);
      for (int lead = 0; lead < inlets.length; lead++) {
        if (inlets[lead] != null) {
          inlets[lead].push(block[lead], done, part);
        }
      }
      length += part;
      done += part;
      turns.forEach(Runnable::run);
    }
  }

  /** Adds a whole recording, reporting progress. Only the leads in use are read. */
  public void push(Recording recording) {
    float[][] block = new float[inlets.length][];
    for (int lead = 0; lead < inlets.length; lead++) {
      block[lead] = inlets[lead] == null ? null : new float[READ_BLOCK];
    }
    for (long start = 0; start < recording.length(); start += READ_BLOCK) {
      int count = (int) Math.min(READ_BLOCK, recording.length() - start);
      recording.read(start, count, block);
      push(block, count);
      context.progress().report((double) (start + count) / recording.length());
    }
  }

  /** Ends the signal: holds its last value until the filters have passed on all of it. */
  public void finish() {
    for (Inlet inlet : inlets) {
      if (inlet != null) {
        inlet.hold(turnLength);
      }
    }
    turns.forEach(Runnable::run);
  }
}
