/** What detectors and classifiers share. It is no API, and may change in any release. */
package org.beatj.method.internal;
