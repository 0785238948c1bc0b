// Writes the paper's slow line from its rules, and checks that length n takes mean time n - 1.
//   ./nubot run scripts/slow-line.groovy [N]
def n = args ? args[0] as int : 8

def line = system {
    seed "${n - 1}"
    (1..<n).each { i -> rule "$i empty null E -> 0 ${i - 1} rigid E" }
}
show line.run(seed: 1)

def times = line.trials(1000, seed: 1)*.lastRuleTime()
def standardError = Math.sqrt((n - 1) / times.size())
printf 'mean time %.2f, expected %d +- %.2f%n', times.average(), n - 1, standardError
assert (times.average() - (n - 1)).abs() <= 4 * standardError
