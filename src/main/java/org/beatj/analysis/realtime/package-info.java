/** Settings for the front ends' work with real-time methods. */
package org.beatj.analysis.realtime;
