/** Threads, and the plugins on the class path. No API. */
package org.beatj.runtime;
