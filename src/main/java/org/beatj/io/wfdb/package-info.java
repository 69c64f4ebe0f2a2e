/**
 * PhysioNet's WFDB files, written from the pages header(5), signal(5) and annot(5) of the WFDB
 * Applications Guide. Records are opened through {@link org.beatj.io.Recordings}; annotation files
 * are read and written by {@link org.beatj.io.wfdb.Annotations}.
 */
package org.beatj.io.wfdb;
