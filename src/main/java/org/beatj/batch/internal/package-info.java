/** The tables that a batch's files and ImageJ's windows share. It is no API, and may change. */
package org.beatj.batch.internal;
