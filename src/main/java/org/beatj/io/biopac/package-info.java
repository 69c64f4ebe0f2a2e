/**
 * BIOPAC's AcqKnowledge files. Use {@link org.beatj.io.Recordings}. BIOPAC's application note 156
 * describes them up to version 3.9; the layout of later ones is as the bioread project found it.
 */
package org.beatj.io.biopac;
