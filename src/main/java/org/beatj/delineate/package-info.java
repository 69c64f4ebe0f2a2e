/** Finds the P wave, QRS complex and T wave of each beat. docs/waves.md describes the method. */
package org.beatj.delineate;
