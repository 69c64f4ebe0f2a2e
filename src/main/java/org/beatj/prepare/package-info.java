/** The steps by which methods prepare a recording's leads: a new rate, gaps, hum and quantiles. */
package org.beatj.prepare;
