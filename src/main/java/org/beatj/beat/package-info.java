/** Labelled heartbeats, unreadable stretches and species. */
package org.beatj.beat;
