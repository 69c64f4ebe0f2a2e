/** Detectors from the literature. docs/methods.md lists where each departs from its paper. */
package org.beatj.detect.published;
