/** Rebuilds and cross-validates the learned models. None of this is in the jars. */
package org.beatj.training;
