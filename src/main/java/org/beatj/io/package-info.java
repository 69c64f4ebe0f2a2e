/** File formats of recordings and beats. */
package org.beatj.io;
