/** What is read off the signal between the marks: amplitudes, axes, and the marked average beat. */
package org.beatj.wave;
