/** Small tables of text that users write in a spreadsheet. No API. */
package org.beatj.io.sheet;
