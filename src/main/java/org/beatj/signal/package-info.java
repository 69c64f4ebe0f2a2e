/** Recordings: samples by leads, read lazily in blocks. */
package org.beatj.signal;
