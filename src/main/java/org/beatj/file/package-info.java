/** Files that are written whole or not at all, their names, and their failures. No API. */
package org.beatj.file;
