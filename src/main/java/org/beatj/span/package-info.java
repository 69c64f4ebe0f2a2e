/**
 * Named spans: how users define them, by seconds, markers or the time of day, and how they are
 * drawn together with markers and episodes. No API.
 */
package org.beatj.span;
