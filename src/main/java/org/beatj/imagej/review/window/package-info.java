/**
 * The window of {@code Review Beats}. All of it lives on the event thread, except where a class
 * says otherwise. It is no API, and may change in any release.
 */
package org.beatj.imagej.review.window;
