/** The European Data Format, with EDF+ and BioSemi's BDF. Use {@link org.beatj.io.Recordings}. */
package org.beatj.io.edf;
