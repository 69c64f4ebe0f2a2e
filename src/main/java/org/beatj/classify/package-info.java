/** Classifiers: the methods that label beats. */
package org.beatj.classify;
