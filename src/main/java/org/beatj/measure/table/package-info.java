/** The columns of the tables of measures. No API. */
package org.beatj.measure.table;
