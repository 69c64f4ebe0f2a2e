/** The ISHNE Holter standard output format. Use {@link org.beatj.io.Recordings}. */
package org.beatj.io.ishne;
