/** Plugin discovery. It is no API, and may change in any release. */
package org.beatj.internal;
