/** The beat-by-beat comparison of ANSI/AAMI EC57. Start at {@link org.beatj.evaluate.Ec57}. */
package org.beatj.evaluate;
