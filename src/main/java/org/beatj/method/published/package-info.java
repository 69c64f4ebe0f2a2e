/** The filters that several published methods have in common. */
package org.beatj.method.published;
