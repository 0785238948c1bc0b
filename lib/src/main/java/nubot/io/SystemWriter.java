package nubot.io;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import nubot.model.Bond;
import nubot.model.Configuration;
import nubot.model.Direction;
import nubot.model.NubotException;
import nubot.model.Pair;
import nubot.model.Rule;
import nubot.model.States;

/** Writes the narrow form that the Nubot Simulator reads: single spaces, numeric bonds, upper-case directions. */
final class SystemWriter {
    /** A rule's four states, at up to three bytes a character, must fit a line that can be read back. */
    private static final int LONGEST_STATE = NubotFiles.MAX_LINE_LENGTH / 13;

    private SystemWriter() {}

    static void write(Configuration c, Writer out) throws IOException {
        out.write("States:\n");
        for (int i = 0; i < c.size(); i++) {
            out.write(c.x(i) + " " + c.y(i) + " " + writable(c.state(i)) + "\n");
        }
        out.write("\nBonds:\n");
        for (int i = 0; i < c.size(); i++) {
            for (int axis = 0; axis < 3; axis++) {
                Direction direction = Direction.of(axis);
                Bond bond = c.bond(i, direction);
                if (bond != Bond.NONE) {
                    out.write(c.x(i) + " " + c.y(i) + " " + (c.x(i) + direction.dx()) + " " + (c.y(i) + direction.dy())
                            + " " + bond.code() + "\n");
                }
            }
        }
    }

    /** A rule's name goes in a comment above it, once for a run of rules with that name. */
    static void write(Collection<Rule> rules, Writer out) throws IOException {
        if (rules.isEmpty()) {
            out.write("[no rules]\n");
        }
        String name = "";
        for (Rule rule : rules) {
            if (!rule.name().equals(name)) {
                name = rule.name();
                String comment = name.substring(0, Math.min(name.length(), LONGEST_STATE));
                out.write("[" + comment.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "]\n");
            }
            out.write(side(rule.left()) + " " + side(rule.right()) + "\n");
        }
    }

    private static String side(Pair pair) {
        return writable(pair.first()) + " " + writable(pair.second()) + " "
                + pair.bond().code() + " " + pair.direction();
    }

    static String writable(String state) {
        if (state.equalsIgnoreCase(States.EMPTY) && !state.equals(States.EMPTY)) {
            throw new NubotException(
                    "cannot write state '" + state + "': a nubot file reads it as 'empty', so rename it");
        }
        if (state.contains("States:") || state.contains("Bonds:")) {
            throw new NubotException("cannot write state '" + state + "': the Nubot Simulator reads it as a heading");
        }
        if (state.length() > LONGEST_STATE) {
            throw new NubotException("cannot write state '" + Entry.shortened(state) + "': it is longer than "
                    + LONGEST_STATE + " characters");
        }
        return state;
    }
}
