package nubot.shell.workbench;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** An entry of {@code help}, on an extension class or one of its methods. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Repeatable(Help.Entries.class)
public @interface Help {
    /** What follows {@code help}. */
    String name();

    /** One line of at most 64 characters, for the index. */
    String summary();

    /** The forms of the call and its options, in lines of at most 80 characters. */
    String text();

    /** REPL input that the tests run in a new workspace, in an empty folder. */
    String example();

    /** Several entries in one place. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.TYPE, ElementType.METHOD})
    @interface Entries {
        Help[] value();
    }
}
