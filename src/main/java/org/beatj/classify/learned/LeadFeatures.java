package org.beatj.classify.learned;

import static org.beatj.classify.learned.Numbers.TINY;
import static org.beatj.classify.learned.Numbers.compress;
import static org.beatj.classify.learned.Numbers.correlation;
import static org.beatj.classify.learned.Numbers.log;
import static org.beatj.classify.learned.Numbers.logRatio;
import static org.beatj.classify.learned.Numbers.unlikeness;

/**
 * Describes each beat in one lead, mostly against the patient's own templates. No feature depends
 * on the lead's unit or polarity.
 */
final class LeadFeatures {
  static final int COUNT = 44;

  private final Shapes shapes;
  private final int lead;
  private final Table table;
  private final Template[] ofShape;
  private final float[] spikes;
  private final Template overall;
  private final Template rested = new Template();
  private final Template regular = new Template();
  private Template beat = new Template();
  private Template previous = new Template();

  private LeadFeatures(Shapes shapes, Normal normal, Examples examples, int lead) {
    this.shapes = shapes;
    this.lead = lead;
    table = new Table(COUNT, shapes.strip.size());
    ofShape = new Template[examples.ofShape.length];
    spikes = new float[ofShape.length];
    for (int s = 0; s < ofShape.length; s++) {
      ofShape[s] = new Template();
      average(ofShape[s], examples.ofShape[s]);
      for (int b : examples.ofShape[s]) {
        spikes[s] += spike(b) / examples.ofShape[s].length;
      }
    }
    overall = ofShape[normal.overall];
    average(rested, examples.rested);
  }

  /** Returns the features by column. */
  static float[][] of(Shapes shapes, Normal normal, Examples examples, int lead) {
    Strip strip = shapes.strip;
    for (int b = 0; b < strip.size(); b++) {
      Windows.cutSlowWaves(
          strip.signals[lead],
          strip.positions[b],
          normal.onset,
          shapes.rows[lead],
          b * Windows.SIZE);
    }
    LeadFeatures features = new LeadFeatures(shapes, normal, examples, lead);
    features.previous.set(shapes.rows[lead], 0);
    for (int b = 0; b < strip.size(); b++) {
      if (b % Intervals.BLOCK == 0) {
        features.average(features.regular, examples.regular[b / Intervals.BLOCK]);
      }
      features.describe(b);
    }
    return features.table.columns;
  }

  private void average(Template template, int[] beats) {
    template.average(shapes.rows[lead], shapes.quality.slowNoise[lead], beats, beats.length);
  }

  private float spike(int b) {
    float height = shapes.strip.heights[lead][b];
    return height > 0 ? Numbers.clamp(shapes.strip.spikes[lead][b] / height, -5, 5) : 0;
  }

  private void describe(int b) {
    beat.set(shapes.rows[lead], b);
    Template shape = shapes.stray[b] ? beat : ofShape[shapes.shapeOf[b]];
    table.seek(b, 0);
    describeQrs();
    describeShape(shape);
    describeP();
    describeT();
    table.put(log(Numbers.clamp(shapes.quality.slowNoise[lead][b], 2e-4f, 2)));
    table.put(log(Numbers.clamp(shapes.quality.fastNoise[lead][b], 2e-5f, 1)));
    table.put(compress(shapes.stray[b] ? 0 : spikes[shapes.shapeOf[b]], 0.1f));
    Template free = previous;
    previous = beat;
    beat = free;
  }

  private void describeQrs() {
    float dot = beat.qrsDot(regular);
    float distance = Math.abs(beat.qrsEnergy + regular.qrsEnergy - 2 * dot);
    table.put(unlikeness(dot, beat.qrsEnergy, regular.qrsEnergy));
    table.put(beat.slopeUnlikeness(regular));
    table.put(compress(Numbers.clamp(logRatio(beat.qrsEnergy, regular.qrsEnergy), -5, 5), 0.3f));
    table.put(
        compress(Numbers.clamp(logRatio(beat.slopeEnergy, regular.slopeEnergy), -5, 5), 0.3f));
    table.putBounded(logRatio(distance + 0.3f * regular.qrsScatter, regular.qrsScatter), 8);
    table.putBounded(logRatio(regular.qrsScatter, regular.qrsEnergy), 7);
    // An aberrant beat starts as a normal one does, and a ventricular beat doesn't.
    table.putBounded(logRatio(slopeMisfit(3, 14), regular.slopeEnergy), 7);
    table.putBounded(logRatio(slopeMisfit(15, 26), regular.slopeEnergy), 7);
    table.put(beat.qrsUnlikeness(overall));
    table.put(beat.qrsUnlikeness(previous));
    table.put(log(beat.spread));
    table.put(compress(logRatio(beat.spread, regular.spread), 0.1f));
    table.putBounded(logRatio(beat.slopeEnergy, beat.qrsEnergy), 4);
    table.putBounded(logRatio(regular.slopeEnergy, regular.qrsEnergy), 4);
  }

  private float slopeMisfit(int from, int to) {
    float[] own = beat.row;
    float[] usual = regular.row;
    float sum = 0.001f * regular.slopeEnergy;
    for (int i = from; i < to; i++) {
      float misfit = own[i + 2] - own[i] - usual[i + 2] + usual[i];
      sum += misfit * misfit;
    }
    return sum;
  }

  /** The mean of the beat's shape shows with less noise what the beat is like. */
  private void describeShape(Template shape) {
    table.put(beat.qrsUnlikeness(shape));
    table.put(shape.qrsUnlikeness(regular));
    table.put(shape.slopeUnlikeness(overall));
    table.put(compress(Numbers.clamp(logRatio(shape.qrsEnergy, overall.qrsEnergy), -5, 5), 0.3f));
    table.put(compress(logRatio(shape.spread, overall.spread), 0.1f));
    table.putBounded(logRatio(shape.slopeEnergy, shape.qrsEnergy), 4);
    table.put(correlation(shape.pDot(overall), shape.pEnergy, overall.pEnergy));
  }

  private void describeP() {
    float dot = beat.pDot(regular);
    float distance = Math.abs(beat.pEnergy + regular.pEnergy - 2 * dot);
    table.put(unlikeness(dot, beat.pEnergy, regular.pEnergy));
    table.putBounded(logRatio(beat.pEnergy, regular.pEnergy), 5);
    table.putBounded(logRatio(distance, regular.pScatter), 6);
    float lateDot = beat.latePDot(regular);
    float lateDistance = Math.abs(beat.latePEnergy + regular.latePEnergy - 2 * lateDot);
    table.put(unlikeness(lateDot, beat.latePEnergy, regular.latePEnergy));
    table.putBounded(lateDot / (regular.latePEnergy + TINY), 2.5f);
    table.putBounded(logRatio(lateDistance, regular.latePScatter), 6);
    // Fibrillation leaves no P wave that stands out of the scatter.
    table.putBounded(logRatio(regular.pEnergy, regular.pScatter), 5);
    table.putBounded(logRatio(regular.latePEnergy, regular.latePScatter), 5);
    table.putBounded(logRatio(regular.pEnergy, regular.qrsEnergy), 9);
    table.put(beat.pUnlikeness(previous));
    table.put(beat.pUnlikeness(rested));
    table.put(regular.pUnlikeness(rested));
    table.putBounded(logRatio(beat.latePDistance(rested), rested.latePScatter), 6);
    table.putBounded(logRatio(regular.latePDistance(rested), rested.latePScatter), 6);
    table.putBounded(logRatio(beat.pDistance(rested), distance), 4);
    table.putBounded(logRatio(rested.latePEnergy, rested.latePScatter), 5);
    table.put(regular.pUnlikeness(overall));
  }

  private void describeT() {
    float dot = beat.tDot(regular);
    float distance = Math.abs(beat.tEnergy + regular.tEnergy - 2 * dot);
    table.put(correlation(dot, beat.tEnergy, regular.tEnergy));
    table.putBounded(logRatio(distance, regular.qrsEnergy), 8);
    table.putBounded(logRatio(beat.tEnergy, beat.qrsEnergy), 7);
  }
}
