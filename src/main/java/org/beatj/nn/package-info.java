/**
 * Small neural networks: layers, their operations, and the model file. Values are arrays by channel
 * and position, where a position is a sample, a beat or any other case. All arithmetic is plain
 * float arithmetic in a fixed order, so it gives the same bits on every JVM.
 */
package org.beatj.nn;
