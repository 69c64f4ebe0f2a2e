/**
 * Tells the leads of a table of numbers from its clock and its row counter, and finds the rate and
 * the gaps. Text and MATLAB files share it. It is no API, and may change in any release.
 */
package org.beatj.io.table;
