package nubot.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import nubot.constructions.Constructions;
import nubot.io.NubotFiles;
import nubot.model.Bond;
import nubot.model.Grid;
import nubot.model.NubotSystem;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mean times against exact ones, to within four standard errors. */
class ExactTimesTest {
    @ParameterizedTest
    @EnumSource(Engine.class)
    void givesTimesWorkedOutByHand(Engine engine) {
        assertMean("slow line", Constructions.system("slow-line", 5), engine, 3000, 4, 2);
        // A walk on six positions at rate 2 each way, absorbed at rate 1 in the opposite one: 9/4 to get there,
        // and then 6 for each unit of time spent there. The deviation is bounded by the mean.
        NubotSystem pivot =
                NubotSystem.of(Grid.line(List.of("a", "b"), Bond.FLEXIBLE)).plusRule("a b flexible W -> c c rigid W");
        assertMean("pivot", pivot, engine, 1500, 8.25, 8.25);
    }

    @Tag("long")
    @EnabledIfSystemProperty(named = "nubot.shared", matches = ".+")
    @ParameterizedTest
    @EnumSource(Engine.class)
    void givesEverySharedMean(Engine engine) throws IOException {
        Path folder = Path.of(System.getProperty("nubot.shared"), "conformance");
        JsonObject all = JsonParser.parseString(Files.readString(folder.resolve("exact.json")))
                .getAsJsonObject();
        assertEquals(12, all.size());
        for (String name : all.keySet()) {
            JsonObject exact = all.getAsJsonObject(name);
            NubotSystem system = NubotFiles.read(folder.resolve("systems").resolve(name))
                    .system()
                    .withAgitation(exact.get("agitation").getAsBoolean());
            double errors = assertMean(
                    name,
                    system,
                    engine,
                    engine == Engine.FAST ? 50_000 : 2000,
                    exact.get("expectedTime").getAsDouble(),
                    exact.get("sd").getAsDouble());
            System.out.printf(Locale.ROOT, "%s, %s: %+.2f standard errors%n", name, engine.label(), errors);
        }
    }

    private static double assertMean(
            String name, NubotSystem system, Engine engine, int trials, double mean, double deviation) {
        Setup setup = Simulation.of(system).engine(engine);
        double sum = 0;
        for (int trial = 0; trial < trials; trial++) {
            Result result = setup.seed(Seeds.ofTrial(1, trial)).run();
            assertTrue(result.isTerminal(), name);
            sum += result.lastRuleTime();
        }
        double error = deviation / Math.sqrt(trials);
        assertEquals(mean, sum / trials, 4 * error, name);
        return (sum / trials - mean) / error;
    }
}
