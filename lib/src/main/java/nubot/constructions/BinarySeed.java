package nubot.constructions;

import java.util.List;
import nubot.model.Configuration;
import nubot.model.Grid;
import nubot.model.NubotException;

/** The input of the paper's constructions: a number's binary digits as a rigid row of monomers {@code 0} and {@code 1}. */
public final class BinarySeed {
    private BinarySeed() {}

    /** The digits of n along x, the most significant on the left. */
    public static Configuration of(int n) {
        if (n < 1) {
            throw new NubotException("a binary seed needs a number from 1 up, not " + n);
        }
        return Grid.line(List.of(Integer.toBinaryString(n).split("")));
    }

    /** The row 11001. It has every pair of neighbouring digits, so rules that are pruned for it serve every n. */
    public static Configuration sample() {
        return of(0b11001);
    }
}
