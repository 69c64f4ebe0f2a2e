/** Settings and the one pipeline that the menu, macros, scripts and the command line share. */
package org.beatj.analysis;
