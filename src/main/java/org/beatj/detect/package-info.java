/** Detectors: the methods that find where the beats are. */
package org.beatj.detect;
