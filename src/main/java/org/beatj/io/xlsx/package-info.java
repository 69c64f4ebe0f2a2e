/**
 * Excel workbooks, written from ECMA-376. Use {@link org.beatj.io.Recordings}. A sheet is written
 * out as text, and read by the rules of text tables. The libraries for workbooks keep cells and
 * shared strings of any size in memory.
 */
package org.beatj.io.xlsx;
