package nubot.shell.repl;

import java.util.List;
import java.util.function.Function;
import nubot.shell.workbench.Completion;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Hands {@link Completion} to JLine, in place of a parser that would split and quote words as a Unix shell does. */
final class Completing implements Parser, Completer {
    private final Function<String, Completion> afterText;

    Completing(Function<String, Completion> afterText) {
        this.afterText = afterText;
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        return new Line(
                line,
                cursor,
                context == ParseContext.COMPLETE
                        ? afterText.apply(line.substring(0, cursor))
                        : new Completion(cursor, List.of()));
    }

    @Override
    public boolean isEscapeChar(char character) {
        return false;
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        for (String name : ((Line) line).completion().candidates()) {
            candidates.add(new Candidate(name, name, null, null, null, null, false));
        }
    }

    private record Line(String line, int cursor, Completion completion) implements CompletingParsedLine {
        @Override
        public String word() {
            return line.substring(completion.start(), cursor);
        }

        @Override
        public int wordCursor() {
            return word().length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word());
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return wordCursor();
        }

        @Override
        public int rawWordLength() {
            return wordCursor();
        }
    }
}
