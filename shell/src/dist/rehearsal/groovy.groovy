// The launcher pipes this into the REPL once, to learn which classes a session loads.
import org.jline.reader.LineReaderBuilder
import org.jline.terminal.TerminalBuilder

def sys = system {
    seed '4'
    (1..4).each { i -> rule "$i empty null E -> 0 ${i - 1} rigid E" }
}
sys.run(seed: 1).at(1.5)
int size(int n) { system('square', n).run(seed: 1).configuration.size() }
for (n in [2, 3]) { assert size(n) == n * n }
help('run')

def keys = new ByteArrayInputStream('1\r'.bytes)
def terminal = TerminalBuilder.builder().streams(keys, new ByteArrayOutputStream()).type('xterm').build()
LineReaderBuilder.builder().terminal(terminal).build().readLine('> ')
