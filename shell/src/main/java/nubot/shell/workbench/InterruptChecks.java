package nubot.shell.workbench;

import static org.codehaus.groovy.ast.tools.GeneralUtils.block;
import static org.codehaus.groovy.ast.tools.GeneralUtils.callX;
import static org.codehaus.groovy.ast.tools.GeneralUtils.stmt;

import java.util.List;
import org.codehaus.groovy.ast.ClassCodeVisitorSupport;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.stmt.DoWhileStatement;
import org.codehaus.groovy.ast.stmt.ForStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.ast.stmt.WhileStatement;
import org.codehaus.groovy.control.SourceUnit;

/**
 * Makes the user's code stop when its thread is interrupted, by a check in each loop and closure and between top-level
 * statements. Groovy's {@code @ThreadInterrupt} would also check on entry to every method, and then the result of an
 * interrupted run could not be stored.
 */
public final class InterruptChecks extends ClassCodeVisitorSupport {
    private final SourceUnit source;

    InterruptChecks(SourceUnit source) {
        this.source = source;
    }

    /** The check. The flag stays set, so a loop that catches everything still ends. */
    public static void check() throws InterruptedException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedException();
        }
    }

    static void addBetween(List<Statement> statements) {
        for (int i = statements.size() - 1; i > 0; i--) {
            statements.add(i, checkAt(statements.get(i)));
        }
    }

    private static Statement checkAt(Statement place) {
        Statement check = stmt(callX(ClassHelper.make(InterruptChecks.class), "check"));
        check.setSourcePosition(place);
        return check;
    }

    private static Statement checked(Statement body) {
        return block(checkAt(body), body);
    }

    @Override
    protected SourceUnit getSourceUnit() {
        return source;
    }

    @Override
    public void visitForLoop(ForStatement loop) {
        super.visitForLoop(loop);
        loop.setLoopBlock(checked(loop.getLoopBlock()));
    }

    @Override
    public void visitWhileLoop(WhileStatement loop) {
        super.visitWhileLoop(loop);
        loop.setLoopBlock(checked(loop.getLoopBlock()));
    }

    @Override
    public void visitDoWhileLoop(DoWhileStatement loop) {
        super.visitDoWhileLoop(loop);
        loop.setLoopBlock(checked(loop.getLoopBlock()));
    }

    @Override
    public void visitClosureExpression(ClosureExpression closure) {
        super.visitClosureExpression(closure);
        closure.setCode(checked(closure.getCode()));
    }
}
