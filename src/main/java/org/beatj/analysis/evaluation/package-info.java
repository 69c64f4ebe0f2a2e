/**
 * Scores files: reads references, compares by {@link org.beatj.evaluate.Ec57}, and makes the table.
 * It serves the menu and the command line. It is no API, and may change in any release.
 */
package org.beatj.analysis.evaluation;
