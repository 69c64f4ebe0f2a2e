/** A page per recording to check by eye: see {@link org.beatj.report.Report}. */
package org.beatj.report;
