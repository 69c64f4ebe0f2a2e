/**
 * TIFF files of samples by leads, as ImageJ saves them. Use {@link org.beatj.io.Recordings}.
 * ImageJ's own reader loads an image whole, at the size that its header claims, and reports errors
 * in dialogs, so it doesn't suit a batch.
 */
package org.beatj.io.tiff;
