/**
 * The XML of resting ECGs: HL7's aECG, GE's MUSE and Philips'. Use {@link org.beatj.io.Recordings}.
 * Nothing about the patient is read.
 */
package org.beatj.io.xml;
