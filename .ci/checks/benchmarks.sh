#!/usr/bin/env bash
# Every benchmark builds and runs, at a tiny size. No time is judged here.
set -euo pipefail
bench/run --smoke ${NUBOT_SHARED:+--shared "$NUBOT_SHARED"} | grep -c '^| ' | sed 's/$/ rows of benchmarks/'
