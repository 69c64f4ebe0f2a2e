/**
 * Learning from a user: {@link org.beatj.classify.guided.ActiveLearner} spreads answers about
 * single beats over their recording, and picks the beat to ask about next.
 */
package org.beatj.classify.guided;
