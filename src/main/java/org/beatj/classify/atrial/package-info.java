/** Finds atrial fibrillation and flutter, as the last step of the default classifier. */
package org.beatj.classify.atrial;
