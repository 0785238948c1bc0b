#!/usr/bin/env bash
# A second opinion on the square: an independent simulator, given only the exported files, builds it for n = 1 to 20.
set -euo pipefail

if [ -z "${NUBOT_SHARED:-}" ]; then
    echo "square-baseline: skipped, since NUBOT_SHARED is not set"
    exit 0
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
g++ -O2 -std=c++17 -o "$work/baseline" "$NUBOT_SHARED/tools/baseline.cpp"

# Counts the monomers, the columns, the rows, and the parts that rigid bonds leave, by union and find.
measure() {
    awk '
        function root(p) { while (up[p] != p) p = up[p]; return p }
        NF == 3 { up[$1 " " $2] = $1 " " $2; monomers++; parts++; if (!xs[$1]++) columns++; if (!ys[$2]++) rows++ }
        NF == 5 && $5 == 1 { a = root($1 " " $2); b = root($3 " " $4); if (a != b) { up[a] = b; parts-- } }
        END { print monomers, columns, rows, parts }' "$1"
}

for n in $(seq 20); do
    ./nubot export square -n "$n" --out "$work/$n" > /dev/null
    result=$("$work/baseline" "$n" 5000 1 "$work/end.conf" "$work/$n/square.conf" "$work/$n/square.rules")
    found=$(measure "$work/end.conf")
    if ! cmp -s "$work/1/square.rules" "$work/$n/square.rules"; then
        problem="the rule file differs from that for n = 1"
    elif [[ $result != *'"terminal":true'* ]]; then
        problem="the run did not end: $result"
    elif [ "$found" != "$((n * n)) $n $n 1" ]; then
        problem="the monomers, columns, rows and rigid parts are $found"
    else
        continue
    fi
    echo "square-baseline: n = $n: $problem" >&2
    exit 1
done
echo "square-baseline: right for n = 1 to 20"
