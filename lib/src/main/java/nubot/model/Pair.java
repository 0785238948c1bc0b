package nubot.model;

import static nubot.model.States.EMPTY;

import org.jspecify.annotations.Nullable;

/**
 * One side of a rule: two neighbouring points, each a state or {@link States#EMPTY}.
 *
 * @param direction where the second lies, seen from the first
 */
public record Pair(String first, String second, Bond bond, Direction direction) {
    public Pair {
        if (!first.equals(EMPTY)) {
            States.requireValid(first);
        }
        if (!second.equals(EMPTY)) {
            States.requireValid(second);
        }
        if (bond != Bond.NONE && (first.equals(EMPTY) || second.equals(EMPTY))) {
            throw new NubotException("'" + first + " " + second + "' cannot have a " + bond.word()
                    + " bond: nothing bonds to an empty point");
        }
    }

    /** The rule that turns this pair into another in place. */
    public Rule becomes(String newFirst, String newSecond, Bond newBond) {
        return becomes(newFirst, newSecond, newBond, direction);
    }

    /** The rule that turns this pair into another; a different direction makes it a movement rule. */
    public Rule becomes(String newFirst, String newSecond, Bond newBond, Direction newDirection) {
        return Rule.of(this, new Pair(newFirst, newSecond, newBond, newDirection));
    }

    public boolean hasEmpty() {
        return first.equals(EMPTY) || second.equals(EMPTY);
    }

    /** The same two points, seen from the second. */
    public Pair swapped() {
        return new Pair(second, first, bond, direction.opposite());
    }

    Pair towards(Direction newDirection) {
        return new Pair(first, second, bond, newDirection);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pair that
                && bond == that.bond
                && direction == that.direction
                && first.equals(that.first)
                && second.equals(that.second);
    }

    /** The same in every JVM, unlike an enum's, so that a hashed set of rules always has the same order. */
    @Override
    public int hashCode() {
        return (first.hashCode() * 1_000_003 + second.hashCode()) * 19 + 6 * bond.ordinal() + direction.ordinal();
    }

    @Override
    public String toString() {
        return first + " " + second + " " + bond.word() + " " + direction;
    }
}
