#!/usr/bin/env bash
# Full exploration holds over 5 million configurations of 20 monomers in a 2 GB heap, and a heap that is too small ends
# a search as incomplete, not with an OutOfMemoryError.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A rigid row of 20, in which 16 monomers change state once and 4 twice, in any order: 2^16 * 3^4 configurations.
# The mean time is that of the slowest monomer: the integral of 1 - (1 - e^-t)^16 (1 - e^-t - t e^-t)^4.
{
  echo 'States:'
  for x in $(seq 0 19); do echo "$x 0 $((x < 4 ? 2 : 1))"; done
  echo 'Bonds:'
  for x in $(seq 0 18); do echo "$x 0 $((x + 1)) 0 1"; done
  echo 'Rules:'
  echo '2 empty 0 NE 1 empty 0 NE'
  echo '1 empty 0 NE 0 empty 0 NE'
} > "$scratch/row.rules"

expect() {
  local heap=$1 wanted=$2 found
  found=$(NUBOT_HEAP=$heap ./nubot verify "$scratch/row.rules" --json)
  echo "$heap: $found"
  [[ $found == *"$wanted"* ]] || { echo "expected $wanted" >&2; exit 1; }
}

expect 2g '{"complete":true,"configurations":5308416,"terminal":1,"expectedTime":4.2140794'
expect 128m '"verdict":"incomplete","stop":"memory"'
