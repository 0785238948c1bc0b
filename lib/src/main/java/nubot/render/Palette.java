package nubot.render;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import nubot.model.NubotException;

/**
 * Gives each state a colour by its <i>role</i>: its name up to a colon, or else up to a number, so that
 * {@code sword:tip} and {@code sword7} look alike. The colours are those of Okabe and Ito, which colour-blind readers can tell apart, with
 * grey for black. A role's colour follows from its name alone, so it is steady from picture to picture. Immutable.
 */
public final class Palette {
    private static final List<Integer> COLOURS =
            List.of(0x56B4E9, 0xE69F00, 0x009E73, 0xF0E442, 0xCC79A7, 0x0072B2, 0xD55E00, 0xBBBBBB);

    private static final Pattern NUMBERING = Pattern.compile("(?<=\\D)[._-]?\\d.*");

    private final UnaryOperator<String> roleOf;
    private final Map<String, Integer> chosen;

    private Palette(UnaryOperator<String> roleOf, Map<String, Integer> chosen) {
        this.roleOf = roleOf;
        this.chosen = Map.copyOf(chosen);
    }

    public static Palette standard() {
        return new Palette(Palette::roleInName, Map.of());
    }

    /** With roles given by a function of the state; the identity colours each state by itself. */
    public Palette roles(UnaryOperator<String> newRoleOf) {
        return new Palette(newRoleOf, chosen);
    }

    /** With a colour such as {@code #0072B2} for a state, or for a role. */
    public Palette with(String stateOrRole, String colour) {
        if (!colour.matches("#?\\p{XDigit}{6}")) {
            throw new NubotException("'" + colour + "' is not a colour; write it like #0072B2");
        }
        Map<String, Integer> more = new HashMap<>(chosen);
        more.put(stateOrRole, Integer.parseInt(colour.replace("#", ""), 16));
        return new Palette(roleOf, more);
    }

    /**
     * With the roles of these states kept apart. A role keeps its own colour unless an earlier one has it, and then gets
     * one that is free. Past eight roles there are paler tints of the same colours, and past sixteen they repeat.
     */
    public Palette distinguishing(Collection<String> states) {
        Map<String, Integer> more = new HashMap<>(chosen);
        Map<Integer, Integer> uses = new HashMap<>();
        TreeSet<String> roles = new TreeSet<>();
        states.forEach(state -> roles.add(role(state)));
        roles.stream().filter(chosen::containsKey).forEach(role -> uses.merge(chosen.get(role), 1, Integer::sum));
        for (String role : roles) {
            if (!more.containsKey(role) && uses.putIfAbsent(colour(role, 0), 1) == null) {
                more.put(role, colour(role, 0));
            }
        }
        roles.removeAll(more.keySet());
        for (String role : roles) {
            int best = colour(role, 0);
            for (int choice = 1; choice < 2 * COLOURS.size(); choice++) {
                int other = colour(role, choice);
                best = uses.getOrDefault(other, 0) < uses.getOrDefault(best, 0) ? other : best;
            }
            uses.merge(best, 1, Integer::sum);
            more.put(role, best);
        }
        return new Palette(roleOf, more);
    }

    public String role(String state) {
        return roleOf.apply(state);
    }

    /** A state's colour, as 0xRRGGBB. */
    public int rgb(String state) {
        Integer own = chosen.get(state);
        return own != null ? own : chosen.getOrDefault(role(state), colour(role(state), 0));
    }

    boolean singlesOut(String state) {
        return chosen.containsKey(state);
    }

    /** A role's first, second or later choice of colour. */
    private static int colour(String role, int choice) {
        int colour = COLOURS.get(Math.floorMod(role.hashCode() + choice, COLOURS.size()));
        return choice < COLOURS.size() ? colour : Colours.mix(colour, Colours.PAPER, 0.6);
    }

    private static String roleInName(String state) {
        int colon = state.indexOf(':');
        return colon > 0 ? state.substring(0, colon) : NUMBERING.matcher(state).replaceFirst("");
    }
}
