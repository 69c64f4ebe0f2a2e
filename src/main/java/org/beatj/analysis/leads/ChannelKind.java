package org.beatj.analysis.leads;

/** What a channel seems to hold. */
enum ChannelKind {
  ECG("an ECG"),
  SLOW_WAVE("a slow wave, such as breathing, a pulse or pressure"),
  TRIGGER("a trigger"),
  NOISE("noise or muscle, without heartbeats"),
  FLAT("flat or missing"),
  OTHER_BEATS("out of step with the ECG"),
  NAMED_OTHERWISE("another signal by its name or unit"),
  UNNAMED("not named as an ECG, while others are");

  final String description;

  ChannelKind(String description) {
    this.description = description;
  }
}
