/**
 * The default detector, which docs/detector.md describes. It is no API: ask for it by its key,
 * {@code beatj}.
 *
 * <p>Times in this package are those of a human. The ECG of another species is read at a rate that
 * makes its waves as many samples wide as a human's.
 */
package org.beatj.detect.sequence;
