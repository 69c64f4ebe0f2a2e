/**
 * Brain Products' BrainVision Core Data Format, and its data as text. Use {@link
 * org.beatj.io.Recordings}.
 */
package org.beatj.io.brainvision;
