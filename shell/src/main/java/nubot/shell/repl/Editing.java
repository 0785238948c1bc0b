package nubot.shell.repl;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import nubot.shell.workbench.Unfinished;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Buffer;
import org.jline.reader.LineReader;
import org.jline.reader.Reference;

/**
 * What Enter, Tab and a closing brace do. Not every terminal marks a paste, so a key with more input right behind it is
 * taken to be part of one.
 */
final class Editing {
    private static final String INDENT = "  ";
    private static final long PASTE_NANOS = 10_000_000;

    private final LineReader reader;

    Editing(LineReader reader) {
        this.reader = reader;
    }

    void bindKeys() {
        reader.getWidgets().put("enter", this::enter);
        reader.getWidgets().put("tab", this::tab);
        reader.getWidgets().put("close-brace", this::closeBrace);
        KeyMap<Binding> keys = Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN));
        keys.bind(new Reference("enter"), "\r", "\n");
        keys.bind(new Reference("tab"), "\t");
        keys.bind(new Reference("close-brace"), "}");
        keys.bind(new Reference(LineReader.ACCEPT_LINE), KeyMap.alt('\r'));
    }

    /** Asks the stream itself: JLine's peek waits a tenth of a second, and between prompts for a whole line. */
    static boolean inputIsWaiting() {
        try {
            if (System.in.available() == 0) {
                LockSupport.parkNanos(PASTE_NANOS);
            }
            return System.in.available() > 0;
        } catch (IOException e) {
            return false;
        }
    }

    private boolean enter() {
        Buffer buffer = reader.getBuffer();
        if (inputIsWaiting()) {
            buffer.write('\n');
        } else if (Unfinished.needsMore(buffer.toString())) {
            buffer.write("\n" + INDENT.repeat(Unfinished.depth(buffer.upToCursor())));
        } else {
            return builtIn(LineReader.ACCEPT_LINE);
        }
        return true;
    }

    private boolean tab() {
        if (inputIsWaiting()) {
            reader.getBuffer().write('\t');
        } else if (reader.getBuffer().length() > 0 && lineSoFar().isBlank()) {
            reader.getBuffer().write(INDENT);
        } else {
            return builtIn(LineReader.COMPLETE_WORD);
        }
        return true;
    }

    private boolean closeBrace() {
        Buffer buffer = reader.getBuffer();
        int depth = Unfinished.depth(buffer.upToCursor());
        if (depth > 0 && lineSoFar().equals(INDENT.repeat(depth))) {
            buffer.backspace(INDENT.length());
        }
        buffer.write('}');
        return true;
    }

    private String lineSoFar() {
        String before = reader.getBuffer().upToCursor();
        return before.substring(before.lastIndexOf('\n') + 1);
    }

    private boolean builtIn(String widget) {
        reader.callWidget(widget);
        return true;
    }
}
