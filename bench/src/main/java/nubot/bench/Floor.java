package nubot.bench;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The least that a step of any Gillespie loop does: one exponential draw, one random pick, one update of a hash map. */
@State(Scope.Thread)
public class Floor {
    @Param("4096")
    public int entries;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Long2IntOpenHashMap states = new Long2IntOpenHashMap();
    private long[] points = {};
    private double time;

    @Setup
    public void fill() {
        int side = (int) Math.ceil(Math.sqrt(entries));
        points = new long[entries];
        for (int i = 0; i < entries; i++) {
            points[i] = (long) (i / side) << 32 | i % side;
            states.put(points[i], 0);
        }
    }

    @Benchmark
    public double step() {
        time -= Math.log(1 - random.nextDouble()) / points.length;
        states.addTo(points[random.nextInt(points.length)], 1);
        return time;
    }
}
