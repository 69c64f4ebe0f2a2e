/**
 * SCP-ECG (EN 1064), with its compressions. Use {@link org.beatj.io.Recordings}. Nothing about the
 * patient is read.
 */
package org.beatj.io.scp;
