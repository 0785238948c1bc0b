#!/usr/bin/env bash
# A second opinion on the line: an independent simulator, given only the exported files, builds it for n = 1 to 48.
set -euo pipefail

if [ -z "${NUBOT_SHARED:-}" ]; then
    echo "line-baseline: skipped, since NUBOT_SHARED is not set"
    exit 0
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
g++ -O2 -std=c++17 -o "$work/baseline" "$NUBOT_SHARED/tools/baseline.cpp"

fail() {
    echo "line-baseline: n = $n: $1" >&2
    exit 1
}

# n monomers at one height, joined by n - 1 rigid bonds, can only be a rigid row along x.
is_line() {
    awk -v n="$n" '
        NF == 3 { monomers++; if (!($2 in rows)) { rows[$2]; heights++ } }
        NF == 5 && $5 == 1 { rigid++ }
        END { exit !(monomers == n && heights == 1 && rigid == n - 1) }' "$1"
}

for n in $(seq 48); do
    ./nubot export line -n "$n" --out "$work/$n" > /dev/null
    cmp -s "$work/1/line.rules" "$work/$n/line.rules" || fail "the rule file differs from that for n = 1"
    result=$("$work/baseline" "$n" 10000 1 "$work/end.conf" "$work/$n/line.conf" "$work/$n/line.rules")
    [[ $result == *'"terminal":true'* ]] || fail "the run did not end: $result"
    is_line "$work/end.conf" || fail "the result is not a rigid row of $n"
done
echo "line-baseline: right for n = 1 to 48"
