/** What readers and writers share. It is no API, and may change in any release. */
package org.beatj.io.internal;
