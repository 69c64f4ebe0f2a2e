/** Tells the ECG leads of a recording from its other channels, by their signals. No API. */
package org.beatj.analysis.leads;
