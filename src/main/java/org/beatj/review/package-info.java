/**
 * What a review needs apart from windows: snapping, grouping, searching and the files of beats. It
 * is no API, and may change in any release; scripts use {@link org.beatj.beat.edit.History}.
 */
package org.beatj.review;
