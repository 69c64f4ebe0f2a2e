package org.beatj.beat.edit;

import java.util.Objects;

/** A user's reply about one beat, from which the labels of similar beats are inferred. */
public final class Answer {
  private final long sample;
  private final Reply reply;

  /** Creates the answer about the beat at a sample. */
  public Answer(long sample, Reply reply) {
    this.sample = sample;
    this.reply = Objects.requireNonNull(reply);
  }

  /** Returns the sample of the beat. */
  public long sample() {
    return sample;
  }

  /** Returns what the user said. */
  public Reply reply() {
    return reply;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Answer
        && sample == ((Answer) other).sample
        && reply == ((Answer) other).reply;
  }

  @Override
  public int hashCode() {
    return Objects.hash(sample, reply.name());
  }

  @Override
  public String toString() {
    return reply + "@" + sample;
  }
}
