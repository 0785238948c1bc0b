package nubot.shell.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Splits Groovy text into tokens, in one pass. Unlike Groovy's own lexer it accepts half-typed text, which is what
 * highlighting and the test for unfinished input see.
 */
public final class Lexer {
    static final Set<String> KEYWORDS =
            Set.of(("as assert boolean break byte case catch char class continue def default"
                            + " do double else enum extends false final finally float for if implements import in instanceof"
                            + " int interface long new null private record return short static super switch this throw trait"
                            + " true try var void while")
                    .split(" "));

    /** What a token is. */
    public enum Kind {
        KEYWORD,
        NAME,
        NUMBER,
        STRING,
        COMMENT,
        SYMBOL,
        NEWLINE
    }

    /** A token; {@code open} marks a string or comment that more lines could close. */
    public record Token(Kind kind, int start, String text, boolean open) {
        boolean is(String other) {
            return text.equals(other);
        }

        boolean opens() {
            return kind == Kind.SYMBOL && "([{".contains(text);
        }

        boolean closes() {
            return kind == Kind.SYMBOL && ")]}".contains(text);
        }

        public int end() {
            return start + text.length();
        }
    }

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private boolean open;

    private Lexer(String text) {
        this.text = text;
    }

    public static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.at < text.length()) {
            int start = lexer.at;
            if (text.charAt(start) != '\n' && Character.isWhitespace(text.charAt(start))) {
                lexer.at++;
            } else {
                Kind kind = lexer.scan();
                lexer.at = Math.min(lexer.at, text.length());
                lexer.tokens.add(new Token(kind, start, text.substring(start, lexer.at), lexer.open));
            }
        }
        return lexer.tokens;
    }

    private Kind scan() {
        int start = at;
        char first = text.charAt(at);
        if (text.startsWith("//", at) || at == 0 && text.startsWith("#!")) {
            int end = text.indexOf('\n', at);
            at = end < 0 ? text.length() : end;
            return Kind.COMMENT;
        } else if (text.startsWith("/*", at) || text.startsWith("$/", at)) {
            int end = text.indexOf(first == '/' ? "*/" : "/$", at + 2);
            open = end < 0;
            at = open ? text.length() : end + 2;
            return first == '/' ? Kind.COMMENT : Kind.STRING;
        } else if (first == '\'' || first == '"' || first == '/' && expectsValue()) {
            string();
            return Kind.STRING;
        } else if (Character.isJavaIdentifierPart(first)) {
            boolean number = Character.isDigit(first);
            do {
                at++;
            } while (at < text.length() && (Character.isJavaIdentifierPart(text.charAt(at)) || number && atFraction()));
            return number ? Kind.NUMBER : KEYWORDS.contains(text.substring(start, at)) ? Kind.KEYWORD : Kind.NAME;
        }
        at += text.startsWith("++", at) || text.startsWith("--", at) || text.startsWith("->", at) ? 2 : 1;
        return first == '\n' ? Kind.NEWLINE : Kind.SYMBOL;
    }

    private boolean atFraction() {
        return text.charAt(at) == '.' && at + 1 < text.length() && Character.isDigit(text.charAt(at + 1));
    }

    /** Whether a slash here starts a string, and is not a division. */
    private boolean expectsValue() {
        if (tokens.isEmpty()) {
            return true;
        }
        Token last = tokens.get(tokens.size() - 1);
        return last.kind() == Kind.NEWLINE
                || last.is("return")
                || last.is("case")
                || last.kind() == Kind.SYMBOL
                        && !Set.of(")", "]", "}", "++", "--").contains(last.text());
    }

    private void string() {
        String single = text.substring(at, at + 1);
        String quote = !single.equals("/") && text.startsWith(single.repeat(3), at) ? single.repeat(3) : single;
        at += quote.length();
        while (at < text.length() && !text.startsWith(quote, at)) {
            if (text.charAt(at) == '\n' && quote.length() == 1) {
                return; // never closed: the compiler will say so
            } else if (single.equals("\"") && text.startsWith("${", at)) {
                interpolation();
            } else {
                at += text.charAt(at) == '\\' && (!single.equals("/") || text.startsWith("\\/", at)) ? 2 : 1;
            }
        }
        open |= at >= text.length() && quote.length() == 3;
        at += quote.length();
    }

    private void interpolation() {
        at += 2;
        int depth = 1;
        while (depth > 0 && at < text.length()) {
            char next = text.charAt(at);
            if (next == '\'' || next == '"') {
                string();
            } else {
                depth += next == '{' ? 1 : next == '}' ? -1 : 0;
                at++;
            }
        }
    }
}
