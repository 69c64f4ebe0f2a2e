/**
 * Files that hold the intervals between beats, or the times of beats, and no signal. Each opens as
 * a tachogram that knows where its beats are.
 */
package org.beatj.io.intervals;
