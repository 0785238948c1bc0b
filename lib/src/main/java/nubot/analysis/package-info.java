/**
 * Questions about all runs of a system, and about one configuration. {@link nubot.analysis.Verifier} proves or refutes
 * claims by exploration, and hunts for races with hostile schedules; {@link nubot.analysis.Debugger} explains what can
 * happen next, and why not.
 */
package nubot.analysis;
