/**
 * A kit for writing constructions. States are a {@link nubot.rules.Role} with finite {@link nubot.rules.Field}s, rules
 * are {@link nubot.rules.Schema}s over them, and a {@link nubot.rules.Kit} expands those to the plain pairwise rules
 * that can ever apply. {@link nubot.rules.Lint} and {@link nubot.rules.Pruning} work on any system's rules.
 */
package nubot.rules;
