package nubot.shell.repl;

import java.util.Set;
import nubot.shell.workbench.HelpIndex;
import nubot.shell.workbench.Lexer;
import nubot.shell.workbench.Lexer.Token;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the input as it is typed, in the terminal's own palette so that it suits light and dark themes. */
final class Highlighting extends DefaultHighlighter {
    private final Set<String> helpers = HelpIndex.helperNames();

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        if (reader.getSearchTerm() != null || buffer.chars().anyMatch(c -> c != '\n' && Character.isISOControl(c))) {
            return super.highlight(reader, buffer); // marks the match, and spells out control characters
        }
        AttributedStringBuilder styled = new AttributedStringBuilder();
        int end = 0;
        for (Token token : Lexer.tokens(buffer)) {
            styled.append(buffer, end, token.start()).styled(style(token), token.text());
            end = token.end();
        }
        return styled.append(buffer, end, buffer.length()).toAttributedString();
    }

    private AttributedStyle style(Token token) {
        AttributedStyle plain = AttributedStyle.DEFAULT;
        return switch (token.kind()) {
            case KEYWORD -> plain.foreground(AttributedStyle.MAGENTA);
            case STRING -> plain.foreground(AttributedStyle.GREEN);
            case NUMBER -> plain.foreground(AttributedStyle.CYAN);
            case COMMENT -> plain.faint();
            case NAME -> helpers.contains(token.text()) ? plain.bold() : plain;
            default -> plain;
        };
    }
}
