package org.beatj.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.signal.Lead;

/**
 * Which leads to analyse: {@code auto}, {@code all}, or a list such as {@code 1,2} or {@code V5}.
 */
public final class LeadChoice {
  /**
   * The ECG leads. An {@link Analysis} judges them by their signals. {@link #resolve} has only
   * names: it takes those named as ECG or, if none is, every lead that isn't plainly something
   * else.
   */
  public static final LeadChoice AUTO = new LeadChoice(Collections.singletonList("auto"));

  /** Every lead. */
  public static final LeadChoice ALL = new LeadChoice(Collections.singletonList("all"));

  private final List<String> items;

  private LeadChoice(List<String> items) {
    this.items = items;
  }

  /** Reads {@code auto}, {@code all}, or numbers from 1 and names, separated by commas. */
  public static LeadChoice parse(String text) {
    String trimmed = text.trim();
    if (trimmed.isEmpty() || trimmed.equalsIgnoreCase("auto")) {
      return AUTO;
    }
    if (trimmed.equalsIgnoreCase("all")) {
      return ALL;
    }
    List<String> items = Arrays.asList(trimmed.split("\\s*,\\s*", -1));
    if (items.stream().anyMatch(item -> item.matches("0*|-\\d+"))) {
      throw new UsageException(
          "leads: '" + text + "' is not auto, all, or a list of names or of numbers from 1.");
    }
    return new LeadChoice(items);
  }

  /**
   * Returns the indices, from 0, of the chosen leads.
   *
   * @throws BeatJException if a named lead is missing, or no lead may be an ECG
   */
  public int[] resolve(List<Lead> leads) {
    if (equals(ALL)) {
      return where(leads, lead -> true);
    }
    if (!equals(AUTO)) {
      return items.stream().mapToInt(item -> indexOf(item, leads)).distinct().toArray();
    }
    int[] named = where(leads, Lead::isNamedEcg);
    int[] chosen = named.length > 0 ? named : where(leads, Lead::mayBeEcg);
    if (chosen.length == 0) {
      throw new BeatJException(
          "No lead looks like an ECG: " + list(leads) + ". Choose one with the option leads.");
    }
    return chosen;
  }

  private static int[] where(List<Lead> leads, Predicate<Lead> wanted) {
    return IntStream.range(0, leads.size()).filter(i -> wanted.test(leads.get(i))).toArray();
  }

  private static int indexOf(String item, List<Lead> leads) {
    if (item.matches("\\d{1,9}") && Integer.parseInt(item) <= leads.size()) {
      return Integer.parseInt(item) - 1;
    }
    int[] matches = where(leads, lead -> lead.name().equalsIgnoreCase(item));
    if (matches.length == 0) {
      matches =
          IntStream.range(0, leads.size()).filter(i -> answersTo(item, leads.get(i), i)).toArray();
    }
    if (matches.length == 0) {
      throw new BeatJException(
          "There is no lead '" + item + "'. The leads are " + list(leads) + ".");
    }
    return matches[0];
  }

  /** {@code Lead 2} is the second lead, unless the file gives that one another such number. */
  private static boolean answersTo(String item, Lead lead, int index) {
    return item.equalsIgnoreCase(lead.alias())
        || item.equalsIgnoreCase("Lead " + (index + 1)) && !lead.name().matches("(?i)lead \\d+");
  }

  private static String list(List<Lead> leads) {
    return IntStream.range(0, leads.size())
        .mapToObj(i -> (i + 1) + " " + leads.get(i))
        .collect(Collectors.joining(", "));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LeadChoice && items.equals(((LeadChoice) other).items);
  }

  @Override
  public int hashCode() {
    return items.hashCode();
  }

  /** Returns the text that {@link #parse} reads back. */
  @Override
  public String toString() {
    return String.join(",", items);
  }
}
