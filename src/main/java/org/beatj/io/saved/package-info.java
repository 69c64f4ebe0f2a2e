/** BeatJ's own file of reviewed beats, whose layout is given in docs/review.md. */
package org.beatj.io.saved;
