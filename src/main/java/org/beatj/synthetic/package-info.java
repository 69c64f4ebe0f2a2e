/** A seeded ECG whose beats are known: the demo, and the truth that tests compare with. */
package org.beatj.synthetic;
