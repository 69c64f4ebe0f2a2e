/** Beats laid over each other, for pictures and for measures. */
package org.beatj.average;
