/** The plots and the numbers of HRV, as the report and the view in Fiji both show them. No API. */
package org.beatj.report.hrv;
