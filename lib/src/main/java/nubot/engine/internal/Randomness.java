package nubot.engine.internal;

/**
 * SplitMix64 (Steele, Lea and Flood 2014), with exponentials by the ziggurat method (Marsaglia and Tsang 2000). The
 * JDK's generators do not reveal their state, which a checkpoint needs, nor promise the same draws in every version.
 */
public final class Randomness {
    private static final long GAMMA = 0x9e3779b97f4a7c15L;
    private static final int LAYERS = 256;
    private static final double TAIL_START = 7.69711747013104972;

    /** Layer i spans heights DENSITY[i] to DENSITY[i + 1] and has width WIDTH[i]; layer 0 includes the tail. */
    private static final double[] WIDTH = new double[LAYERS + 1];

    private static final double[] DENSITY = new double[LAYERS + 1];

    static {
        double area = (TAIL_START + 1) * StrictMath.exp(-TAIL_START);
        WIDTH[0] = TAIL_START + 1;
        WIDTH[1] = TAIL_START;
        DENSITY[1] = StrictMath.exp(-TAIL_START);
        for (int i = 2; i < LAYERS; i++) {
            DENSITY[i] = DENSITY[i - 1] + area / WIDTH[i - 1];
            WIDTH[i] = -StrictMath.log(DENSITY[i]);
        }
        DENSITY[LAYERS] = 1;
    }

    private long state;

    public Randomness(long state) {
        this.state = state;
    }

    /** A bijection that takes nearby numbers far apart. */
    public static long scramble(long value) {
        long z = value + GAMMA;
        z = (z ^ z >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }

    public long state() {
        return state;
    }

    private long bits() {
        long result = scramble(state);
        state += GAMMA;
        return result;
    }

    /** Uniform on [0, 1). */
    public double uniform() {
        return (bits() >>> 11) * 0x1p-53;
    }

    /** Uniform on 0 to bound - 1, to within one part in 2^32. */
    public int below(int bound) {
        return (int) Math.multiplyHigh(bits() >>> 1, 2L * bound);
    }

    public boolean coin() {
        return bits() < 0;
    }

    /** Exponential with mean 1. */
    public double exponential() {
        double beyond = 0;
        while (true) {
            long bits = bits();
            int layer = (int) bits & LAYERS - 1;
            double x = (bits >>> 11) * 0x1p-53 * WIDTH[layer];
            if (x < WIDTH[layer + 1]) {
                return beyond + x;
            }
            if (layer == 0) {
                beyond += TAIL_START; // the tail is the whole distribution again, shifted
            } else if (DENSITY[layer] + uniform() * (DENSITY[layer + 1] - DENSITY[layer]) < StrictMath.exp(-x)) {
                return beyond + x;
            }
        }
    }
}
