/** Runs a streaming classifier. It is no API, and may change in any release. */
package org.beatj.classify.internal;
