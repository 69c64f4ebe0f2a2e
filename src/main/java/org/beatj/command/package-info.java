/**
 * The commands of Plugins &gt; BeatJ. A script runs them through SciJava's {@code CommandService};
 * an input that it leaves out gets its default, without a dialog.
 *
 * <pre>{@code
 * Module done = commands.run(AnalyzeEcg.class, true, "signal", samples, "rate", 360).get();
 * Beats beats = (Beats) done.getOutput("beats");
 * }</pre>
 */
package org.beatj.command;
