/** Runs a streaming detector. It is no API, and may change in any release. */
package org.beatj.detect.internal;
