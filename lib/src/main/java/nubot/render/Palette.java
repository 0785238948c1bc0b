package nubot.render;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nubot.model.NubotException;
import org.jspecify.annotations.Nullable;

/**
 * Gives each state a colour by its <i>role</i>: its name up to a colon, or else up to a number, so that
 * {@code sword:tip} and {@code sword7} look alike. The colours are those of Okabe and Ito, which colour-blind readers can tell apart, with
 * grey for black. A role's colour follows from its name alone, so it is steady from picture to picture. Immutable.
 */
public final class Palette {
    private static final List<Integer> COLOURS =
            List.of(0x56B4E9, 0xE69F00, 0x009E73, 0xF0E442, 0xCC79A7, 0x0072B2, 0xD55E00, 0xBBBBBB);

    /** From Paul Tol's schemes. The dark ones come last, since bonds show less well on them. */
    private static final List<Integer> SPARES =
            List.of(0xFFCCCC, 0xCCEEFF, 0xAA4499, 0xCCDDAA, 0x999933, 0x332288, 0x555555, 0x225555);

    private static final Pattern NUMBERING = Pattern.compile("(?<=\\D)[._-]?\\d.*");

    private final @Nullable UnaryOperator<String> roleOf;
    /** From a role such as {@code new-roof} to the one that it counts as, such as {@code roof}. */
    private final Map<String, String> families;

    private final Map<String, Integer> chosen;

    private Palette(@Nullable UnaryOperator<String> roleOf, Map<String, String> families, Map<String, Integer> chosen) {
        this.families = Map.copyOf(families);
        this.roleOf = roleOf;
        this.chosen = Map.copyOf(chosen);
    }

    public static Palette standard() {
        return new Palette(null, Map.of(), Map.of());
    }

    /** With roles given by a function of the state; the identity colours each state by itself. Colours start afresh. */
    public Palette roles(UnaryOperator<String> newRoleOf) {
        return new Palette(newRoleOf, Map.of(), Map.of());
    }

    /** With a colour such as {@code #0072B2} for a state, or for a role. */
    public Palette with(String stateOrRole, String colour) {
        if (!colour.matches("#?\\p{XDigit}{6}")) {
            throw new NubotException("'" + colour + "' is not a colour; write it like #0072B2");
        }
        Map<String, Integer> more = new HashMap<>(chosen);
        more.put(stateOrRole, Integer.parseInt(colour.replace("#", ""), 16));
        return new Palette(roleOf, families, more);
    }

    /**
     * With the roles of these states kept apart. The eight with the most states keep their own colours, or get a free
     * one where they clash; the others get spare colours, which repeat past sixteen roles. A role such as
     * {@code new-roof} or {@code roof-end} counts as {@code roof} if that is among them.
     */
    public Palette distinguishing(Collection<String> states) {
        Set<String> roles = states.stream().map(this::role).collect(Collectors.toSet());
        Map<String, String> joined = new HashMap<>(families);
        for (String role : roles) {
            for (String word : role.split("-")) {
                if (roleOf == null && roles.contains(word) && !chosen.containsKey(role)) {
                    joined.put(role, word);
                }
            }
        }
        return new Palette(roleOf, joined, chosen).withColoursFor(states);
    }

    private Palette withColoursFor(Collection<String> states) {
        Map<String, Integer> more = new HashMap<>(chosen);
        Map<Integer, Integer> uses = new HashMap<>();
        Map<String, Integer> sizes = new HashMap<>();
        states.forEach(state -> sizes.merge(role(state), 1, Integer::sum));
        List<String> roles = new ArrayList<>(new TreeSet<>(sizes.keySet()));
        roles.sort(Comparator.comparing(role -> -sizes.getOrDefault(role, 0)));
        List<String> main = roles.subList(0, Math.min(roles.size(), COLOURS.size()));
        main.sort(null); // so that a few more states do not swap colours round
        roles.stream().filter(chosen::containsKey).forEach(role -> uses.merge(chosen.get(role), 1, Integer::sum));
        for (String role : main) {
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
        return new Palette(roleOf, families, more);
    }

    public String role(String state) {
        String role = roleOf == null ? roleInName(state) : roleOf.apply(state);
        return families.getOrDefault(role, role);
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
        return choice < COLOURS.size()
                ? COLOURS.get(Math.floorMod(role.hashCode() + choice, COLOURS.size()))
                : SPARES.get(choice - COLOURS.size());
    }

    private static String roleInName(String state) {
        int colon = state.indexOf(':');
        return colon > 0 ? state.substring(0, colon) : NUMBERING.matcher(state).replaceFirst("");
    }
}
