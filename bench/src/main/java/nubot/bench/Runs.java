package nubot.bench;

import nubot.engine.Engine;
import nubot.engine.Limits;
import nubot.engine.Result;
import nubot.engine.Simulation;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole runs of a workload, each with the next seed. */
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class Runs {
    /** A workload and an engine. */
    @State(Scope.Thread)
    public static class Subject {
        @Param("square 64")
        public String workload;

        @Param("fast")
        public String engine;

        private nubot.engine.Setup setup;
        private Limits limits;
        private long seed;

        @Setup
        public void read() {
            Workloads.Workload read = Workloads.parse(workload);
            setup = Simulation.of(read.system()).engine(Engine.parse(engine));
            limits = read.limits();
        }

        Simulation start() {
            return setup.seed(++seed).start();
        }
    }

    /** A simulation whose set-up is not timed. */
    @State(Scope.Thread)
    public static class Started {
        private Simulation simulation;

        @Setup(Level.Invocation)
        public void start(Subject subject) {
            simulation = subject.start();
        }
    }

    /** JMH reports the time for each of these too. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Counts {
        public long events;
        public long ruleSteps;
        public long moves;

        @Setup(Level.Iteration)
        public void clear() {
            events = 0;
            ruleSteps = 0;
            moves = 0;
        }

        void add(Result result) {
            events += result.progress().events();
            ruleSteps += result.ruleEvents();
            moves = events - ruleSteps;
        }
    }

    /** With its set-up, as {@code wallSeconds} counts it. */
    @Benchmark
    public void trial(Subject subject, Counts counts) {
        counts.add(subject.start().run(subject.limits));
    }

    @Benchmark
    public void steps(Subject subject, Started started, Counts counts) {
        counts.add(started.simulation.run(subject.limits));
    }
}
