/**
 * MATLAB files of level 4 and 5, written from MathWorks' "MAT-File Format". Use {@link
 * org.beatj.io.Recordings}. The Java library for them, MFL, reads no level 4 and loads each matrix
 * whole, at the size that its header claims. Version 7.3 is HDF5, whose structure jHDF reads.
 */
package org.beatj.io.mat;
