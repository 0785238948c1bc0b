package nubot.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nubot.io.Warning.Kind;
import nubot.model.Bond;
import nubot.model.Configuration;
import nubot.model.ConfigurationBuilder;
import nubot.model.Direction;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.model.Pair;
import nubot.model.Point;
import nubot.model.Rule;
import nubot.model.States;

/** Gathers one system from any number of files. Bonds wait until all monomers are known, at 16 bytes each. */
final class SystemReader {
    private final ConfigurationBuilder seed = Configuration.builder();
    private final Set<Rule> rules = new LinkedHashSet<>();
    private final List<Source> sources = new ArrayList<>();

    /** One file's warnings, and its bonds as x, y, direction and kind, and line. */
    private record Source(String name, Map<Kind, IntArrayList> oddities, IntArrayList bonds) {
        void warn(Kind kind, int line) {
            oddities.computeIfAbsent(kind, unused -> new IntArrayList()).add(line);
        }
    }

    void read(String name, Lines lines) throws IOException {
        Source source = new Source(name, new EnumMap<>(Kind.class), new IntArrayList());
        sources.add(source);
        String section = "";
        boolean blank = true;
        try {
            for (String line = lines.next(); line != null; line = lines.next()) {
                blank &= line.isBlank();
                int comment = line.indexOf('[');
                Entry entry = Entry.of(comment < 0 ? line : line.substring(0, comment));
                if (!entry.section().isEmpty()) {
                    section = entry.section();
                } else if (comment < 0 && entry.isForeignComment()) {
                    source.warn(Kind.FOREIGN_COMMENT, lines.number());
                } else if (entry.size() > 0 && comment < 0) {
                    add(entry, section, source, lines.number());
                } else if (entry.size() > 0 && entry.makesSense()) {
                    source.warn(Kind.ENTRY_IN_COMMENT, lines.number());
                }
            }
        } catch (NubotException e) {
            String cause = String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", "?");
            throw new NubotException(name + ":" + lines.number() + ": " + cause, e);
        }
        if (blank) {
            source.warn(Kind.EMPTY_FILE, 1);
        }
    }

    /** A heading may be left out, but a bond or rule that was cut short must not pass for a shorter entry. */
    private void add(Entry entry, String section, Source source, int line) {
        if (entry.size() == Entry.RULE) {
            addRule(entry, source, line);
        } else if (entry.size() == Entry.BOND && !section.equals("rules") && mayStartWithNumber(entry)) {
            addBond(entry, source, line);
        } else if (entry.size() == Entry.MONOMER
                && (section.equals("states") || section.isEmpty() && mayStartWithNumber(entry))) {
            addMonomer(entry, source, line);
        } else {
            throw new NubotException(notAnEntry(entry, section));
        }
    }

    private static boolean mayStartWithNumber(Entry entry) {
        return !Character.isLetter(entry.get(0).charAt(0));
    }

    private static String notAnEntry(Entry entry, String section) {
        String expected = switch (section) {
            case "states" -> "a monomer is 'x y state'";
            case "bonds" -> "a bond is 'x1 y1 x2 y2 kind'";
            case "rules" -> "a rule is 's1 s2 kind dir s1 s2 kind dir'";
            default -> "a monomer is 'x y state', a bond 'x1 y1 x2 y2 kind', a rule 's1 s2 kind dir s1 s2 kind dir'";
        };
        return "cannot read '" + Entry.shortened(String.join(" ", entry.fields())) + "' (" + entry.size()
                + (entry.size() == 1 ? " field): " : " fields): ") + expected + ", and a comment has '['";
    }

    private void addMonomer(Entry entry, Source source, int line) {
        Point point = new Point(entry.coordinate(0), entry.coordinate(1));
        String state = state(entry.get(2));
        if (seed.contains(point) && !seed.stateAt(point).equals(state)) {
            source.warn(Kind.TWO_STATES, line);
        }
        seed.put(point, state);
    }

    private static void addBond(Entry entry, Source source, int line) {
        Point from = new Point(entry.coordinate(0), entry.coordinate(1));
        Point to = new Point(entry.coordinate(2), entry.coordinate(3));
        Bond bond = Bond.parse(entry.get(4));
        Point earlier = from.compareTo(to) < 0 ? from : to;
        Direction direction =
                earlier.directionTo(earlier.equals(from) ? to : from).orElse(null);
        if (direction == null) {
            source.warn(Kind.BOND_OF_NON_NEIGHBOURS, line);
        } else {
            int[] packed = {earlier.x(), earlier.y(), 3 * direction.ordinal() + bond.code(), line};
            source.bonds.addElements(source.bonds.size(), packed);
        }
    }

    private void addRule(Entry entry, Source source, int line) {
        Pair left = side(entry, 0, Direction.parse(entry.get(3)));
        Pair right = side(entry, 4, left.direction());
        if (!left.hasEmpty() && !right.hasEmpty()) {
            right = side(entry, 4, Direction.parse(entry.get(7)));
        } else if (!left.direction().name().equalsIgnoreCase(entry.get(7))) {
            source.warn(Kind.DIRECTION_WITH_EMPTY, line);
        }
        Rule rule = Rule.of(left, right).withSource(source.name + ":" + line);
        if (!rules.add(rule)) {
            source.warn(Kind.REPEATED_RULE, line);
        } else if (rule.changesNothing()) {
            source.warn(Kind.RULE_CHANGES_NOTHING, line);
        }
    }

    private static Pair side(Entry entry, int first, Direction direction) {
        return new Pair(
                state(entry.get(first)), state(entry.get(first + 1)), Bond.parse(entry.get(first + 2)), direction);
    }

    private static String state(String text) {
        return text.equalsIgnoreCase(States.EMPTY) ? States.EMPTY : text;
    }

    Loaded finish(String name) {
        List<Warning> warnings = new ArrayList<>();
        Set<List<Object>> givenAsNone = new HashSet<>();
        for (Source source : sources) {
            applyBonds(source, givenAsNone);
            source.oddities.forEach((kind, lines) -> warnings.add(new Warning(kind, source.name, lines)));
        }
        return new Loaded(NubotSystem.of(seed.build(), rules).withName(name), warnings);
    }

    private void applyBonds(Source source, Set<List<Object>> givenAsNone) {
        IntArrayList bonds = source.bonds;
        for (int i = 0; i < bonds.size(); i += 4) {
            Point from = new Point(bonds.getInt(i), bonds.getInt(i + 1));
            Direction direction = Direction.of(bonds.getInt(i + 2) / 3);
            Bond bond = Bond.ofCode(bonds.getInt(i + 2) % 3);
            int line = bonds.getInt(i + 3);
            if (!seed.contains(from) || !seed.contains(from.plus(direction))) {
                source.warn(Kind.BOND_TO_MISSING_MONOMER, line);
                continue;
            }
            Bond before = seed.bondAt(from, direction);
            if (before != bond && (before != Bond.NONE || givenAsNone.contains(List.of(from, direction)))) {
                source.warn(Kind.TWO_KINDS_OF_BOND, line);
            }
            if (bond == Bond.NONE) {
                givenAsNone.add(List.of(from, direction));
            }
            seed.bond(from, direction, bond);
        }
    }
}
