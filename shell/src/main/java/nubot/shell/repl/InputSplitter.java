package nubot.shell.repl;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import nubot.shell.workbench.Unfinished;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream of lines into inputs. It looks ahead for a line that goes on with the input, such as one that starts
 * with a dot, but only at lines that have already arrived: the writer may be waiting for our answer.
 */
final class InputSplitter {
    private final BufferedReader reader;
    private final Consumer<String> prompt;
    private final Deque<String> ahead = new ArrayDeque<>();

    InputSplitter(BufferedReader reader, Consumer<String> prompt) {
        this.reader = reader;
        this.prompt = prompt;
    }

    /** The next input, or null at the end. */
    @Nullable
    String next() throws IOException {
        List<String> lines = new ArrayList<>();
        while (lines.isEmpty() || Unfinished.needsMore(String.join("\n", lines)) || continuationHasArrived()) {
            prompt.accept(lines.isEmpty() ? Repl.PROMPT : Repl.CONTINUATION_PROMPT);
            String line = ahead.isEmpty() ? reader.readLine() : ahead.remove();
            if (line == null) {
                return lines.isEmpty() ? null : String.join("\n", lines);
            }
            if (!lines.isEmpty() || !Unfinished.isEmpty(line)) {
                lines.add(line.startsWith("\uFEFF") ? line.substring(1) : line);
            }
        }
        return String.join("\n", lines);
    }

    private boolean continuationHasArrived() throws IOException {
        while (ahead.stream().allMatch(Unfinished::isEmpty) && reader.ready()) {
            String line = reader.readLine();
            if (line == null) {
                break;
            }
            ahead.add(line);
        }
        return !ahead.isEmpty() && Unfinished.continues(ahead.getLast());
    }
}
