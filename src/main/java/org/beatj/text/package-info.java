/** Numbers as text, counts in words, and HTML. No API. */
package org.beatj.text;
