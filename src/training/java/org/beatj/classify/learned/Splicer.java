package org.beatj.classify.learned;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.beatj.classify.learned.Script.Path;
import org.beatj.training.Dice;

/** Plays a {@link Script} with recorded QRS complexes and T waves, and drawn atrial waves. */
final class Splicer {
  private static final int LEAST_STOCK = 20;

  private final Noises noises;
  private final List<Stock> ventricular;
  private final List<Stock> blocked;

  /** Creates a splicer that borrows, from some donors, the kinds of beat that a patient lacks. */
  Splicer(Noises noises, List<Patient> donors) {
    this.noises = noises;
    ventricular = stocks(donors, "V");
    blocked = stocks(donors, "LR");
  }

  private static List<Stock> stocks(List<Patient> donors, String symbols) {
    return donors.stream()
        .map(donor -> Stock.of(donor.trace(), symbols))
        .filter(stock -> stock.beats().size() >= LEAST_STOCK)
        .toList();
  }

  /** Returns a patient's beats in a new rhythm, or null if it has too few normal ones. */
  Trace play(Patient patient, Dice dice) {
    Stock normal = Stock.of(patient.trace(), "NLR");
    if (normal.beats().size() < LEAST_STOCK) {
      return null;
    }
    Stock own = Stock.of(patient.trace(), "V");
    Map<Path, Stock> stocks = new EnumMap<>(Path.class);
    stocks.put(Path.CONDUCTED, normal.some(600, dice));
    boolean lacking = own.beats().size() < LEAST_STOCK || dice.chance(0.4);
    stocks.put(Path.ECTOPIC, (lacking ? dice.oneOf(ventricular) : own).some(60, dice));
    stocks.put(Path.BLOCKED_BUNDLE, dice.oneOf(blocked).some(600, dice));
    stocks.put(Path.PACED, dice.oneOf(ventricular).some(1, dice));
    Script script = Stories.tell(dice);
    float[][] leads = new float[2][(int) (script.seconds() * Trace.RATE)];
    Atria atria = new Atria(patient.trace(), dice);
    for (int lead = 0; lead < leads.length; lead++) {
      drawComplexes(script, stocks, lead, leads[lead], dice);
      for (Script.PWave wave : script.pWaves) {
        atria.draw(wave, lead, leads[lead]);
      }
      double quiver = dice.scale(0.006, 0.06);
      for (Script.Spell spell : script.spells) {
        drawQuiver(spell, quiver, leads[lead], dice);
      }
      int length = leads[lead].length;
      noises.add(Noises.Kind.MUSCLE, dice.scale(0.003, 0.04), leads[lead], 0, length, dice);
      noises.add(Noises.Kind.WANDER, dice.scale(0.003, 0.03), leads[lead], 0, length, dice);
    }
    return new Trace(
        leads, script.complexes.stream().map(each -> Mark.of(each.time(), each.label())).toList());
  }

  private static void drawComplexes(
      Script script, Map<Path, Stock> stocks, int lead, float[] samples, Dice dice) {
    double spike = dice.scale(0.15, 1.5) * (dice.chance(0.5) ? 1 : -1);
    double delay = dice.between(0.05, 0.1);
    double cycle = 0.8;
    double last = 0;
    int turn = 0;
    for (Script.Complex complex : script.complexes) {
      cycle += 0.2 * (Math.min(complex.time() - last, 1.3) - cycle);
      last = complex.time();
      double before = complex.path() == Path.CONDUCTED ? 0.085 : 0.12;
      stocks.get(complex.path()).paste(turn++, lead, cycle, before, last, samples);
      if (complex.path() == Path.PACED) {
        samples[(int) ((last - delay) * Trace.RATE)] += (float) (spike * dice.between(0.5, 1));
      }
    }
  }

  /** Draws a saw-tooth wave: steady in flutter, and of changing pace and size in fibrillation. */
  private static void drawQuiver(Script.Spell spell, double height, float[] samples, Dice dice) {
    boolean flutter = spell.quiver() == Script.Quiver.FLUTTER;
    double end = Math.min(samples.length, spell.to() * Trace.RATE);
    for (double start = spell.from() * Trace.RATE; start < end; ) {
      double length = spell.cycle() * Trace.RATE * (flutter ? 1 : dice.factor(0.2));
      double size = height * (flutter ? 2 : dice.factor(0.4));
      for (int i = (int) Math.ceil(start); i < Math.min(end, start + length); i++) {
        double x = (i - start) / length;
        samples[i] += (float) (size * 6 * x * (1 - x) * (x - 0.35));
      }
      start += length;
    }
  }
}
