/** The built-in constructions. Each is only a rule set and a seed; {@link nubot.constructions.Constructions} lists them. */
package nubot.constructions;
