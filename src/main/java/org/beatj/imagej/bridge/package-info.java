/**
 * Runs SciJava commands from ImageJ's menu and macros, each with one dialog, one recorded line and
 * strict options. This package is no API.
 */
package org.beatj.imagej.bridge;
