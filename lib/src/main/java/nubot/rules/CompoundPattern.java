package nubot.rules;

import java.util.List;
import java.util.function.Predicate;

/** A pattern made from others. */
record CompoundPattern(Predicate<State> test, boolean matchesEmpty, List<Role> roles) implements Pattern {
    @Override
    public boolean matches(State state) {
        return test.test(state);
    }
}
