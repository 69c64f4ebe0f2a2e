/**
 * From a movie to the traces of what beats in it. A trace is a recording like any other, which the
 * detector {@code pulse} analyses.
 */
package org.beatj.movie;
