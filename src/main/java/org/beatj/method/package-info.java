/**
 * What detectors and classifiers have in common: a key, typed parameters and the context of a run.
 */
package org.beatj.method;
