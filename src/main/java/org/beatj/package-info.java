/**
 * What every part of BeatJ shares: the user-facing errors, progress and the version. Scripts start
 * at {@link org.beatj.analysis.Analysis}.
 */
package org.beatj;
