#!/usr/bin/env bash
# Executes notebooks under real Jupyter, and tries the kernel's completion, help, errors and interrupt.
#   .ci/checks/notebooks.sh [--update] [NOTEBOOK...]    --update stores the new outputs; all notebooks by default
set -euo pipefail
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export JUPYTER_DATA_DIR=$scratch/data JUPYTER_RUNTIME_DIR=$scratch/runtime
python=/usr/bin/python3 # the one that sees Debian's packages

update=false
if [ "${1:-}" = --update ]; then update=true && shift; fi
./nubot kernel install
./nubot </dev/null # so that the class archive is not made while Jupyter waits

if [ $# = 0 ]; then
  (cd "$scratch" && "$python" "$root/.ci/tools/kernel_client.py")
  set -- notebooks/*.ipynb
fi
for notebook in "$@"; do
  copy=$scratch/$(basename "$notebook")
  cp "$notebook" "$copy"
  "$python" -m nbconvert --log-level WARN --to notebook --execute --inplace --ExecutePreprocessor.timeout=600 \
    --ExecutePreprocessor.startup_timeout=180 --ExecutePreprocessor.record_timing=False "$copy"
  if $update; then cp "$copy" "$notebook"; fi
  for executed in "$copy" "$notebook"; do
    if grep -q '"execution_count": null' "$executed" || ! grep -q '"text/html"' "$executed"; then
      echo "$executed has a cell that was not executed, or shows no picture" >&2
      exit 1
    fi
  done
  echo "ok $notebook"
done
