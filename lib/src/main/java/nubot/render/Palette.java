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
 * grey for black. A role's colour follows from its name alone, so it is the same in every picture. Immutable.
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

    /** With the roles of these states kept apart: one whose colour is taken gets the next that is least used. */
    public Palette distinguishing(Collection<String> states) {
        Map<String, Integer> more = new HashMap<>(chosen);
        int[] uses = new int[COLOURS.size()];
        TreeSet<String> roles = new TreeSet<>();
        states.forEach(state -> roles.add(role(state)));
        for (String role : roles) {
            int slot = COLOURS.indexOf(chosen.getOrDefault(role, -1));
            if (slot >= 0) {
                uses[slot]++;
            }
        }
        for (String role : roles) {
            if (!more.containsKey(role)) {
                int best = slot(role);
                for (int i = 1; i < uses.length; i++) {
                    int other = (slot(role) + i) % uses.length;
                    best = uses[other] < uses[best] ? other : best;
                }
                uses[best]++;
                more.put(role, COLOURS.get(best));
            }
        }
        return new Palette(roleOf, more);
    }

    public String role(String state) {
        return roleOf.apply(state);
    }

    /** A state's colour, as 0xRRGGBB. */
    public int rgb(String state) {
        Integer own = chosen.get(state);
        return own != null ? own : chosen.getOrDefault(role(state), COLOURS.get(slot(role(state))));
    }

    private static int slot(String role) {
        return Math.floorMod(role.hashCode(), COLOURS.size());
    }

    private static String roleInName(String state) {
        int colon = state.indexOf(':');
        return colon > 0 ? state.substring(0, colon) : NUMBERING.matcher(state).replaceFirst("");
    }
}
