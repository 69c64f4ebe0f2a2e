/** What a paper's detector and classifier share. It is no API, and may change in any release. */
package org.beatj.method.internal;
