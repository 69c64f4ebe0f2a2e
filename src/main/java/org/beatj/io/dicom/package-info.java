/**
 * DICOM waveforms, written from parts 3 and 5 of the standard. Use {@link org.beatj.io.Recordings}.
 * Nothing about the patient is read.
 */
package org.beatj.io.dicom;
