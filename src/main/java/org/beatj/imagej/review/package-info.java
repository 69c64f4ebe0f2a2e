/**
 * The review of a document's beats, with or without a display: corrections, files and pictures. It
 * is no API, and may change in any release.
 */
package org.beatj.imagej.review;
