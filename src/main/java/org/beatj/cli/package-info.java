/** The command line, {@code java -jar beatj.jar}. Only {@link org.beatj.cli.Main} is public. */
package org.beatj.cli;
