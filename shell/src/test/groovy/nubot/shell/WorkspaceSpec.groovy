package nubot.shell

import spock.lang.Specification

class WorkspaceSpec extends Specification {
    def 'what an input defines lasts: #what'() {
        when:
        def repl = Cli.repl(inputs.join('\n'))

        then:
        repl.err == ''
        repl.lines.last() == last

        where:
        what                      | inputs                                                             | last
        'def'                     | ['def x = 20', 'x + 1']                                            | '21'
        'a declared type'         | ['int x', 'x = 2.7', 'x']                                          | '2'
        'several at once'         | ['def (a, int b) = [1, 2.5]', 'a + b']                             | '3'
        'a captured variable'     | ['def n = 0; inc = { n++ };', 'inc(); inc()', 'n']                 | '2'
        'def beats a delegate'    | ['def n = 1', '[n: 5].with { n }']                                 | '1'
        'a method'                | ['int twice(int x) { 2 * x }', 'twice(4)']                         | '8'
        'default arguments'       | ['def f(a, b = 2) { a * b }', 'f(3) + f(1, 1)']                    | '7'
        'overloads'               | ['def f(int a) { 1 }', 'def f(String a) { 2 }', 'f(0) + f("")']    | '3'
        'varargs'                 | ['def f(int... a) { a.sum() }', 'f(1, 2, 3)']                      | '6'
        'a static method'         | ['static f(a) { a + 1 }', 'f(1)']                                  | '2'
        'a redefinition'          | ['def g() { 1 }; def f() { g() }', 'String g() { "b" }', 'f()']    | 'b'
        'a later method'          | ['def f() { [1].collect { g() } }', 'def g() { 7 }', 'f()']        | '[7]'
        'a method over a helper'  | ['def show(x) { "mine" }', 'show(1)']                              | 'mine'
        'a closure over a helper' | ['def show = { "mine" };', 'show(1)']                              | 'mine'
        'a class'                 | ['class A { int x = 3 }', 'new A().x']                             | '3'
        'a class, again'          | ['class A { int x = 3 }', 'class A { int x = 4 }', 'new A().x']    | '4'
        'a class over ours'       | ['record Point(String s) {}', 'new Point("p").s()']                | 'p'
        'an enum'                 | ['enum Phase { OPEN, FULL }', 'Phase.FULL.ordinal()']              | '1'
        'an import'               | ['import java.time.Duration as D', 'D.ofMinutes(2).seconds']       | '120'
        'a star import'           | ['import java.nio.file.*', 'Path.of("a").nameCount']               | '1'
        'a static import'         | ['import static java.lang.Math.*', 'abs(-3)']                      | '3'
        'the last value'          | ['6 * 7', '_ + 1']                                                 | '43'
        'a variable over W'       | ['W = 3', '[W, E]']                                                | '[3, E]'
        'a variable named out'    | ['def out = "x.csv"', 'println 5']                                 | '5'
        'compiled statically'     | ['@groovy.transform.CompileStatic', 'int f(int a) { a }', 'f(9)']  | '9'
    }
}
