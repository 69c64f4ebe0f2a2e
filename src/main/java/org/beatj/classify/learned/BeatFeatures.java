package org.beatj.classify.learned;

import org.beatj.nn.NamedFeatures;

/**
 * What the {@link BeatNetwork} sees of a sequence of beats. Each array's last index is the beat.
 */
final class BeatFeatures {
  /** By lead, the columns of {@link LeadFeatures}. */
  final NamedFeatures[] leads;

  /** By lead, its weight by {@link LeadQuality}. */
  final float[][] weights;

  /** The columns of {@link TimingFeatures}. */
  final NamedFeatures timing;

  /** A number that beats of one shape share, from 0. It is -1 for a beat like no other. */
  final int[] groups;

  /** Whether a beat follows on the one before. */
  final boolean[] joined;

  /** By beat, whether there is evidence of pacing or noise. The network doesn't see it. */
  final boolean[] allowsQ;

  BeatFeatures(
      NamedFeatures[] leads,
      float[][] weights,
      NamedFeatures timing,
      int[] groups,
      boolean[] joined,
      boolean[] allowsQ) {
    this.allowsQ = allowsQ;
    this.leads = leads;
    this.weights = weights;
    this.timing = timing;
    this.groups = groups;
    this.joined = joined;
  }

  static BeatFeatures of(QrsClustering clustering) {
    EcgSegment segment = clustering.segment;
    LogIntervals intervals = new LogIntervals(segment, 0, segment.size());
    NormalClusters normal = new NormalClusters(clustering, intervals);
    BeatIndices indices = new BeatIndices(clustering, normal);
    TemplateSets sets = new TemplateSets(clustering, normal, intervals, indices);
    PrematurePWaves early = new PrematurePWaves(clustering, normal, intervals);
    NamedFeatures[] leads = new NamedFeatures[segment.leads()];
    for (int lead = 0; lead < leads.length; lead++) {
      leads[lead] = LeadFeatures.of(clustering, sets, indices, lead);
      early.describe(lead, leads[lead]);
    }
    int[] groups = new int[segment.size()];
    for (int b = 0; b < groups.length; b++) {
      groups[b] = clustering.stray[b] ? -1 : clustering.clusterOf[b];
    }
    NamedFeatures timing = TimingFeatures.of(clustering, normal, intervals);
    timing.put("early_p_known", early.known().values);
    return new BeatFeatures(
        leads,
        clustering.quality.weights,
        timing,
        groups,
        segment.joined,
        PacingEvidence.allowsQ(normal, intervals, leads));
  }

  /** Returns the logarithm of the interval before each beat. */
  Column intervals() {
    return new Column(timing.asMap().get("rr"));
  }

  int size() {
    return groups.length;
  }
}
