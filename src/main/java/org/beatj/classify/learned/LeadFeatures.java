package org.beatj.classify.learned;

import org.beatj.classify.learned.Waveform.Similarity;
import org.beatj.nn.NamedFeatures;

/**
 * Describes each beat in one lead, mostly against the patient's own templates. No feature depends
 * on the lead's unit or polarity.
 */
final class LeadFeatures {
  /** These and those of {@link PrematurePWaves}. */
  static final int COUNT = 57;

  private final NamedFeatures table;
  private final TemplateSets sets;
  private final TemplateMeans means;
  private final BeatWaveforms beat;
  private final BeatWaveforms previous;

  /** The mean waves of all sets of examples. The next four are picked from them. */
  private final BeatWaveforms templates;

  private final BeatWaveforms regular;
  private final BeatWaveforms shape;
  private final BeatWaveforms overall;
  private final BeatWaveforms rested;

  private LeadFeatures(QrsClustering clustering, TemplateSets sets, BeatIndices indices, int lead) {
    table = new NamedFeatures(clustering.segment.size());
    this.sets = sets;
    means = new TemplateMeans(sets.members, new Column(clustering.quality.slowNoise[lead]));
    beat = BeatWaveforms.cut(clustering, indices, lead);
    previous = beat.pick(indices.previous);
    templates = beat.mean(means);
    regular = templates.pick(sets.regular);
    shape = templates.pick(sets.shape);
    overall = templates.pick(sets.overall);
    rested = templates.pick(sets.rested);
  }

  static NamedFeatures of(
      QrsClustering clustering, TemplateSets sets, BeatIndices indices, int lead) {
    LeadFeatures features = new LeadFeatures(clustering, sets, indices, lead);
    features.describeQrs();
    features.describeShape();
    features.describeP();
    features.describeT();
    features.describeSignal(clustering, indices, lead);
    return features.table;
  }

  private void put(String name, Column column) {
    table.put(name, column.values);
  }

  /** Returns by set the mean squared distance of its beats from their mean, and a floor. */
  private Column scatter(Waveform beats, Waveform mean, float floor) {
    Column variance = means.of(beats.energy).minus(mean.energy).abs();
    return variance.times(means.unbiased).plus(floor, mean.energy);
  }

  private void describeQrs() {
    Similarity qrs = beat.qrs.against(regular.qrs);
    Similarity early = beat.earlySlopes.against(regular.earlySlopes);
    Similarity late = beat.lateSlopes.against(regular.lateSlopes);
    Similarity slopes = early.and(late);
    Column scatter = scatter(beat.qrs, templates.qrs, 0.001f).pick(sets.regular);
    put("qrs_dissimilarity", qrs.dissimilarity());
    put("slope_dissimilarity", slopes.dissimilarity());
    put("qrs_growth", qrs.growth().within(5).compress(0.3f));
    put("slope_growth", slopes.growth().within(5).compress(0.3f));
    put("qrs_distance", qrs.distance().plus(0.3f, scatter).logOver(scatter).within(8));
    put("qrs_scatter", scatter.logOver(regular.qrs.energy).within(7));
    // An aberrant beat starts as a normal one does, and a ventricular beat doesn't.
    put("early_misfit", misfit(early));
    put("late_misfit", misfit(late));
    put("qrs_dissimilarity_overall", beat.qrs.against(overall.qrs).dissimilarity());
    put("qrs_dissimilarity_previous", beat.qrs.against(previous.qrs).dissimilarity());
    put("spread", beat.spread.log());
    put("spread_growth", beat.spread.logOver(regular.spread).compress(0.1f));
    put("sharpness", sharpness(beat));
    put("normal_sharpness", sharpness(regular));
  }

  private Column misfit(Similarity slopes) {
    Column energy = regular.slopeEnergy;
    return slopes.distance().plus(0.001f, energy).logOver(energy).within(7);
  }

  private static Column sharpness(BeatWaveforms waves) {
    return waves.slopeEnergy.logOver(waves.qrs.energy).within(4);
  }

  /** The mean of the beat's shape shows with less noise what the beat is like. */
  private void describeShape() {
    BeatWaveforms normal = templates.pick(sets.overallBySet);
    Similarity early = templates.earlySlopes.against(normal.earlySlopes);
    Similarity late = templates.lateSlopes.against(normal.lateSlopes);
    put("qrs_dissimilarity_cluster", beat.qrs.against(shape.qrs).dissimilarity());
    put("cluster_dissimilarity", shape.qrs.against(regular.qrs).dissimilarity());
    putOfShape("cluster_slope_dissimilarity", early.and(late).dissimilarity());
    putOfShape(
        "cluster_growth", templates.qrs.energy.logOver(normal.qrs.energy).within(5).compress(0.3f));
    putOfShape("cluster_spread_growth", templates.spread.logOver(normal.spread).compress(0.1f));
    putOfShape("cluster_sharpness", sharpness(templates));
    Similarity p = templates.p.against(normal.p);
    putOfShape("cluster_p_correlation", p.correlation());
    putOfRegular("normal_p_drift", p.dissimilarity());
    Similarity lateP = templates.lateP.against(normal.lateP);
    putOfShape("cluster_late_p_correlation", lateP.correlation());
    putOfShape("cluster_late_p_growth", lateP.growth().within(5));
  }

  private void putOfShape(String name, Column bySet) {
    put(name, bySet.pick(sets.shape));
  }

  private void putOfRegular(String name, Column bySet) {
    put(name, bySet.pick(sets.regular));
  }

  private void describeP() {
    Similarity p = beat.p.against(regular.p);
    Similarity late = beat.lateP.against(regular.lateP);
    Column scatter = scatter(beat.p, templates.p, 0.005f);
    Column lateScatter = scatter(beat.lateP, templates.lateP, 0.005f);
    Column distance = p.distance();
    put("p_dissimilarity", p.dissimilarity());
    put("p_growth", p.growth().within(5));
    put("p_distance", distance.logOver(scatter.pick(sets.regular)).within(6));
    put("late_p_dissimilarity", late.dissimilarity());
    put("late_p_multiple", late.multiple().within(2.5f));
    put("late_p_distance", late.distance().logOver(lateScatter.pick(sets.regular)).within(6));
    // Fibrillation leaves no P wave that stands out of the scatter.
    Column clearness = templates.lateP.energy.logOver(lateScatter).within(5);
    putOfRegular("normal_p_clearness", templates.p.energy.logOver(scatter).within(5));
    putOfRegular("normal_late_p_clearness", clearness);
    // A wide beat that always has a P wave is conducted.
    putOfShape("cluster_late_p_clearness", clearness);
    putOfRegular("normal_p_size", templates.p.energy.logOver(templates.qrs.energy).within(9));
    put("p_dissimilarity_previous", beat.p.against(previous.p).dissimilarity());
    put("rested_late_p_clearness", clearness.pick(sets.rested));
    put("pr_change", beat.p.against(templates.p.slopes().pick(sets.regular)).multiple().within(3));
    Column ectopic = beat.lateP.against(templates.lateP.pick(sets.early)).distance();
    put("late_p_distance_early", ectopic.logOver(late.distance()).within(3));
    describeSinusP(distance, lateScatter);
  }

  /** Where most beats are ectopic, the rested ones still show the P wave of the sinus node. */
  private void describeSinusP(Column regularDistance, Column lateScatter) {
    Similarity p = beat.p.against(rested.p);
    Column late = beat.lateP.against(rested.lateP).distance();
    put("p_dissimilarity_rested", p.dissimilarity());
    put("p_distance_rested", p.distance().logOver(regularDistance).within(4));
    put("late_p_distance_rested", late.logOver(lateScatter.pick(sets.rested)).within(6));
    int[] sinus = sets.restedBySet;
    putOfRegular(
        "normal_p_dissimilarity_rested",
        templates.p.against(templates.p.pick(sinus)).dissimilarity());
    Column meanLate = templates.lateP.against(templates.lateP.pick(sinus)).distance();
    putOfRegular(
        "normal_late_p_distance_rested", meanLate.logOver(lateScatter.pick(sinus)).within(6));
  }

  private void describeT() {
    Similarity t = beat.t.against(regular.t);
    put("t_correlation", t.correlation());
    put("t_distance", t.distance().logOver(regular.qrs.energy).within(8));
    put("t_size", beat.t.energy.logOver(beat.qrs.energy).within(7));
  }

  private void describeSignal(QrsClustering clustering, BeatIndices indices, int lead) {
    Column slowNoise = new Column(clustering.quality.slowNoise[lead]).clamp(2e-4f, 2);
    put("slow_noise", slowNoise.log());
    put("fast_noise", new Column(clustering.quality.fastNoise[lead]).clamp(2e-5f, 1).log());
    put("noise_growth", slowNoise.over(means.of(slowNoise).pick(sets.overall)).log().within(5));
    // A heartbeat leaves the baseline where it was, and a moved electrode doesn't.
    float[] x = clustering.segment.signals[lead];
    Column shift = Column.pick(x, indices.samples, 56).minus(Column.pick(x, indices.samples, -20));
    put("baseline_shift", shift.abs().clamp(0, 10).compress(0.2f));
    putOfShape("cluster_spike", means.of(new Column(clustering.segment.spikes[lead])));
  }
}
