/**
 * Tables of text, as recorders and spreadsheets export them. Use {@link org.beatj.io.Recordings}.
 *
 * <p>The first lines settle the dialect, the headings and the role of each column. Then one pass
 * parses all rows into a spool, from which samples are read. The pass allocates nothing per row,
 * which is why no CSV library splits the lines.
 */
package org.beatj.io.text;
