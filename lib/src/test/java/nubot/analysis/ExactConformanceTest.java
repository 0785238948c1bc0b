package nubot.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nubot.io.NubotFiles;
import nubot.model.NubotSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

@EnabledIfSystemProperty(named = "nubot.shared", matches = ".+")
class ExactConformanceTest {
    @Test
    void givesEveryCountAndTime() throws IOException {
        Path folder = Path.of(System.getProperty("nubot.shared"), "conformance");
        JsonObject all = JsonParser.parseString(Files.readString(folder.resolve("exact.json")))
                .getAsJsonObject();
        assertFalse(all.isEmpty());
        for (String name : all.keySet()) {
            JsonObject expected = all.getAsJsonObject(name);
            NubotSystem system = NubotFiles.read(folder.resolve("systems").resolve(name))
                    .system()
                    .withAgitation(expected.get("agitation").getAsBoolean());
            Verification found = Verifier.of(system).verify();
            assertTrue(found.isVerified(), name);
            assertEquals(expected.get("configurations").getAsLong(), found.configurations(), name);
            assertEquals(expected.get("terminal").getAsLong(), found.terminal(), name);
            assertEquals(
                    expected.get("expectedTime").getAsDouble(),
                    found.expectedTime().orElseThrow(),
                    1e-9,
                    name);
            assertEquals(expected.get("sd").getAsDouble(), found.timeDeviation().orElseThrow(), 1e-9, name);
        }
    }
}
