/** What the menu and the command line share. It is no API, and may change in any release. */
package org.beatj.analysis.internal;
