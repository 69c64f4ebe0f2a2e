package org.beatj.classify.learned;

import java.util.ArrayList;
import java.util.List;
import org.beatj.classify.learned.Wave.Likeness;

/**
 * Describes each beat in one lead, mostly against the patient's own templates. No feature depends
 * on the lead's unit or polarity.
 */
final class LeadFeatures {
  static final int COUNT = 47;

  private final List<Column> columns = new ArrayList<>();
  private final Examples examples;
  private final Means means;
  private final Waves beat;
  private final Waves previous;

  /** The mean waves of all sets of examples. The next four are picked from them. */
  private final Waves templates;

  private final Waves regular;
  private final Waves shape;
  private final Waves overall;
  private final Waves rested;

  private LeadFeatures(Shapes shapes, Examples examples, Places places, int lead) {
    this.examples = examples;
    means = new Means(examples.sets, new Column(shapes.quality.slowNoise[lead]));
    beat = Waves.cut(shapes, places, lead);
    previous = beat.pick(places.previous);
    templates = beat.mean(means);
    regular = templates.pick(examples.regular);
    shape = templates.pick(examples.shape);
    overall = templates.pick(examples.overall);
    rested = templates.pick(examples.rested);
  }

  /** Returns the features by column. */
  static float[][] of(Shapes shapes, Examples examples, Places places, int lead) {
    LeadFeatures features = new LeadFeatures(shapes, examples, places, lead);
    features.describeQrs();
    features.describeShape();
    features.describeP();
    features.describeT();
    features.describeSignal(shapes, lead);
    return Column.arrays(features.columns.toArray(new Column[0]));
  }

  private void put(Column column) {
    columns.add(column);
  }

  /** Returns by set the mean squared distance of its beats from their mean, and a floor. */
  private Column scatter(Wave beats, Wave mean, float floor) {
    Column variance = means.of(beats.energy).minus(mean.energy).abs();
    return variance.times(means.unbiased).plus(floor, mean.energy);
  }

  private void describeQrs() {
    Likeness qrs = beat.qrs.against(regular.qrs);
    Likeness early = beat.earlySlopes.against(regular.earlySlopes);
    Likeness late = beat.lateSlopes.against(regular.lateSlopes);
    Likeness slopes = early.and(late);
    Column scatter = scatter(beat.qrs, templates.qrs, 0.001f).pick(examples.regular);
    put(qrs.unlikeness());
    put(slopes.unlikeness());
    put(qrs.growth().within(5).compress(0.3f));
    put(slopes.growth().within(5).compress(0.3f));
    put(qrs.distance().plus(0.3f, scatter).logOver(scatter).within(8));
    put(scatter.logOver(regular.qrs.energy).within(7));
    // An aberrant beat starts as a normal one does, and a ventricular beat doesn't.
    put(misfit(early));
    put(misfit(late));
    put(beat.qrs.against(overall.qrs).unlikeness());
    put(beat.qrs.against(previous.qrs).unlikeness());
    put(beat.spread.log());
    put(beat.spread.logOver(regular.spread).compress(0.1f));
    put(sharpness(beat));
    put(sharpness(regular));
  }

  private Column misfit(Likeness slopes) {
    Column energy = regular.slopeEnergy;
    return slopes.distance().plus(0.001f, energy).logOver(energy).within(7);
  }

  private static Column sharpness(Waves waves) {
    return waves.slopeEnergy.logOver(waves.qrs.energy).within(4);
  }

  /** The mean of the beat's shape shows with less noise what the beat is like. */
  private void describeShape() {
    Waves normal = templates.pick(examples.overallBySet);
    Likeness early = templates.earlySlopes.against(normal.earlySlopes);
    Likeness late = templates.lateSlopes.against(normal.lateSlopes);
    put(beat.qrs.against(shape.qrs).unlikeness());
    put(shape.qrs.against(regular.qrs).unlikeness());
    putOfShape(early.and(late).unlikeness());
    putOfShape(templates.qrs.energy.logOver(normal.qrs.energy).within(5).compress(0.3f));
    putOfShape(templates.spread.logOver(normal.spread).compress(0.1f));
    putOfShape(sharpness(templates));
    Likeness p = templates.p.against(normal.p);
    putOfShape(p.correlation());
    putOfRegular(p.unlikeness());
    Likeness lateP = templates.lateP.against(normal.lateP);
    putOfShape(lateP.correlation());
    putOfShape(lateP.growth().within(5));
  }

  private void putOfShape(Column bySet) {
    put(bySet.pick(examples.shape));
  }

  private void putOfRegular(Column bySet) {
    put(bySet.pick(examples.regular));
  }

  private void describeP() {
    Likeness p = beat.p.against(regular.p);
    Likeness late = beat.lateP.against(regular.lateP);
    Column scatter = scatter(beat.p, templates.p, 0.005f);
    Column lateScatter = scatter(beat.lateP, templates.lateP, 0.005f);
    Column distance = p.distance();
    put(p.unlikeness());
    put(p.growth().within(5));
    put(distance.logOver(scatter.pick(examples.regular)).within(6));
    put(late.unlikeness());
    put(late.multiple().within(2.5f));
    put(late.distance().logOver(lateScatter.pick(examples.regular)).within(6));
    // Fibrillation leaves no P wave that stands out of the scatter.
    Column clearness = templates.lateP.energy.logOver(lateScatter).within(5);
    putOfRegular(templates.p.energy.logOver(scatter).within(5));
    putOfRegular(clearness);
    // A wide beat that always has a P wave is conducted.
    putOfShape(clearness);
    putOfRegular(templates.p.energy.logOver(templates.qrs.energy).within(9));
    put(beat.p.against(previous.p).unlikeness());
    put(clearness.pick(examples.rested));
    describeSinusP(distance, lateScatter);
  }

  /** Where most beats are ectopic, the rested ones still show the P wave of the sinus node. */
  private void describeSinusP(Column regularDistance, Column lateScatter) {
    Likeness p = beat.p.against(rested.p);
    Column late = beat.lateP.against(rested.lateP).distance();
    put(p.unlikeness());
    put(p.distance().logOver(regularDistance).within(4));
    put(late.logOver(lateScatter.pick(examples.rested)).within(6));
    int[] sinus = examples.restedBySet;
    putOfRegular(templates.p.against(templates.p.pick(sinus)).unlikeness());
    Column meanLate = templates.lateP.against(templates.lateP.pick(sinus)).distance();
    putOfRegular(meanLate.logOver(lateScatter.pick(sinus)).within(6));
  }

  private void describeT() {
    Likeness t = beat.t.against(regular.t);
    put(t.correlation());
    put(t.distance().logOver(regular.qrs.energy).within(8));
    put(beat.t.energy.logOver(beat.qrs.energy).within(7));
  }

  private void describeSignal(Shapes shapes, int lead) {
    put(new Column(shapes.quality.slowNoise[lead]).clamp(2e-4f, 2).log());
    put(new Column(shapes.quality.fastNoise[lead]).clamp(2e-5f, 1).log());
    Column heights = new Column(shapes.strip.heights[lead]).abs().plus(Float.MIN_NORMAL);
    Column spikes = new Column(shapes.strip.spikes[lead]).over(heights).within(5);
    putOfShape(means.of(spikes).compress(0.1f));
  }
}
