/** Makes training signals of other hearts, electrodes and recorders out of the recorded ones. */
package org.beatj.training.augment;
