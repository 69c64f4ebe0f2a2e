/** From files and folders of recordings to a study's results: see {@link org.beatj.batch.Batch}. */
package org.beatj.batch;
