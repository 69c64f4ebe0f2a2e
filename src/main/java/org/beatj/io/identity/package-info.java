/** Tells which recording a file of beats belongs to. No API. */
package org.beatj.io.identity;
