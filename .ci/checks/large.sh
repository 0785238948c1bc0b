#!/usr/bin/env bash
# The largest sizes that the docs promise fit a 1 GB heap, and endless growth ends at a limit even in a small one.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cat >"$scratch/large.groovy" <<'GROOVY'
def finish = { name, n ->
    def simulation = Simulation.of(system(name, n)).seed(1).start()
    def result = simulation.run()
    println "$name $n: $result"
    assert result.terminal
    def end = simulation.configuration()
    assert end.rigid
    end
}
assert finish('square', 1024).hasShapeOf(Grid.parallelogram(1024, 1024, 'a'))
assert finish('line', 65536).hasShapeOf(Grid.line(65536, 'a'))
GROOVY
NUBOT_HEAP=1g ./nubot run "$scratch/large.groovy"

# With agitation, a large tangle of flexible bonds would take hours to get there.
for growth in 0 1 '2 --no-agitation'; do
  read -r bond flag <<<"$growth"
  { echo '0 0 a' && for way in E NE NW W SW SE; do echo "a empty 0 $way a a $bond $way"; done; } >"$scratch/grow.rules"
  NUBOT_HEAP=64m ./nubot sim "$scratch/grow.rules" --seed 1 --json $flag --final "$scratch/end.conf" |
    grep '"max-monomers"'
done
