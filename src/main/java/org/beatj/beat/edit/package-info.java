/** A user's corrections to beats, with undo and redo. */
package org.beatj.beat.edit;
