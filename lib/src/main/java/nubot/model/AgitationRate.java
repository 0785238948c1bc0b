package nubot.model;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The rate of one (monomer, direction) agitation, as a function of the size k of its agitation set. It is plain data,
 * so that it can be saved with a run.
 */
public sealed interface AgitationRate {
    /** The paper's model: rate 1 whatever moves. */
    AgitationRate UNIFORM = new Power(0);

    /** The rate k^(-alpha). */
    static AgitationRate power(double alpha) {
        return new Power(alpha);
    }

    /** Any function, tabulated for k from 1 to {@code largestSize}; larger sets have the rate of that size. */
    static AgitationRate of(IntToDoubleFunction rate, int largestSize) {
        return new Table(
                IntStream.rangeClosed(1, largestSize).mapToDouble(rate).boxed().toList());
    }

    /** The rate when the agitation set has this many monomers; always positive. */
    double at(int size);

    /** The rate k^(-alpha), for alpha from 0 to 16. */
    record Power(double alpha) implements AgitationRate {
        public Power {
            if (!(alpha >= 0 && alpha <= 16)) {
                throw new NubotException("alpha must be from 0 to 16, not " + alpha);
            }
            alpha = Math.abs(alpha); // -0.0 would not equal 0.0
        }

        @Override
        public double at(int size) {
            return alpha == 0 ? 1 : StrictMath.pow(size, -alpha);
        }
    }

    /** The rates for k = 1, 2, and so on; the last also stands for every larger k. */
    record Table(List<Double> rates) implements AgitationRate {
        public Table {
            rates = List.copyOf(rates);
            if (rates.isEmpty()) {
                throw new NubotException("a table of agitation rates needs at least the rate for size 1");
            }
            for (int i = 0; i < rates.size(); i++) {
                if (!(rates.get(i) > 0) || rates.get(i).isInfinite()) {
                    throw new NubotException(
                            "the agitation rate for size " + (i + 1) + " must be positive, not " + rates.get(i));
                }
            }
        }

        @Override
        public double at(int size) {
            return rates.get(Math.min(size, rates.size()) - 1);
        }
    }
}
