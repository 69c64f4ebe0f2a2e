/** Axes, lines and text that draw alike into SVG and onto a screen. No API. */
package org.beatj.plot;
