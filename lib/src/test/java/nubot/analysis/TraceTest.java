package nubot.analysis;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nubot.model.Grid;
import nubot.model.NubotException;
import nubot.model.NubotSystem;
import nubot.model.Point;
import nubot.model.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
    /** Saved by the first release. Every later one must read it. */
    private static final String VERSION_1 = """
            nubot-trace 1
            rule 0 0 a empty null E -> b a flexible E
            agitate 1 0 NW
            move-second 0 0 b a flexible NE -> b c rigid NW
            move-first 0 0 b c rigid NW -> é c rigid W
            end
            """;

    private static final NubotSystem SYSTEM = NubotSystem.of(Grid.point("a"))
            .plusRule(Rule.parse("a empty null E -> b a flexible E").withName("grow"))
            .plusRule("b a flexible NE -> b c rigid NW")
            .plusRule("b c rigid NW -> é c rigid W");

    @TempDir
    private Path folder;

    private Trace open(NubotSystem system, String text) throws IOException {
        return Trace.open(system, Files.writeString(folder.resolve("t.trace"), text));
    }

    @Test
    void theFirstFormatOpensWholeAndIsWhatIsWritten() throws IOException {
        Trace trace = open(SYSTEM, VERSION_1);
        assertEquals(Grid.line(List.of("c", "é")).translate(-1, 1), trace.end());
        assertEquals(trace.end(), trace.replay().configuration());
        assertEquals("a", trace.at(2).stateAt(new Point(0, 1)));
        assertTrue(trace.draw().contains("step 1: grow: "), trace.draw());
        trace.save(folder.resolve("again"));
        assertEquals(VERSION_1, Files.readString(folder.resolve("again")));
    }

    @Test
    void anEditorMayChangeEncodingAndLineEnds() throws IOException {
        Path file = Files.writeString(folder.resolve("w"), "[a note]\r\n" + VERSION_1.replace("\n", "\t\r\n"), UTF_16);
        assertEquals(open(SYSTEM, VERSION_1).steps(), Trace.open(SYSTEM, file).steps());
    }

    @Test
    void whatCannotBeReadOrTakenIsRefusedWithItsPlace() {
        assertRefused("t.trace:1: the trace has version 2", SYSTEM, VERSION_1.replace("trace 1", "trace 2"));
        assertRefused("t.trace:1: this is not a trace", SYSTEM, "");
        assertRefused("t.trace:6: the trace is cut short", SYSTEM, VERSION_1.replace("end\n", ""));
        assertRefused("t.trace:7: there is more", SYSTEM, VERSION_1 + VERSION_1);
        assertRefused("t.trace:3: 'x' is not a coordinate", SYSTEM, VERSION_1.replace("agitate 1", "agitate x"));
        assertRefused("t.trace: step 3: ", SYSTEM, VERSION_1.replace("1 0 NW", "1 0 SW"));
        assertRefused("step 2: it is an agitation", SYSTEM.withoutAgitation(), VERSION_1);
        assertRefused(
                "step 3: the system has no rule",
                SYSTEM.withRules(SYSTEM.rules().subList(0, 1)),
                VERSION_1);
    }

    private void assertRefused(String expected, NubotSystem system, String text) {
        String message =
                assertThrows(NubotException.class, () -> open(system, text)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aTraceIsCheckedAgainstClaims() throws IOException {
        Trace trace = open(SYSTEM, VERSION_1);
        Verifier verifier = Verifier.of(SYSTEM).invariant(Invariant.connected());
        assertEquals(List.of(), verifier.refutedBy(trace));
        assertEquals(
                List.of(Claims.ASSEMBLES + ": refuted in 4 steps", "no c: refuted in 3 steps"),
                verifier
                        .target(Grid.point("a"))
                        .invariant(Invariant.never("no c", "c"::equals))
                        .refutedBy(trace)
                        .stream()
                        .map(Check::toString)
                        .toList());
    }
}
