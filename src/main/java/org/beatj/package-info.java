/**
 * What every part of BeatJ shares: the user-facing error, progress and plugin discovery. Scripts
 * start at {@link org.beatj.analysis.Analysis}.
 */
package org.beatj;
