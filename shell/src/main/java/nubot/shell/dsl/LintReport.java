package nubot.shell.dsl;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.Collectors;
import nubot.rules.Finding;
import nubot.shell.term.Screen;

/** Lint's findings, as a list that shows one on each line. */
public final class LintReport extends AbstractList<Finding> {
    private final List<Finding> findings;

    LintReport(List<Finding> findings) {
        this.findings = findings;
    }

    @Override
    public Finding get(int index) {
        return findings.get(index);
    }

    @Override
    public int size() {
        return findings.size();
    }

    public String toTerminal(Screen screen) {
        return isEmpty()
                ? "no findings"
                : findings.stream().map(Finding::toString).collect(Collectors.joining("\n"));
    }
}
