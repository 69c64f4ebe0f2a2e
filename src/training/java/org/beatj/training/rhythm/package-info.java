/** The reference rhythms of the databases, from which fibrillation is learned and scored. */
package org.beatj.training.rhythm;
