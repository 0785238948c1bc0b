#!/usr/bin/env bash
# Operates the HTML player in headless Chromium. Debian's Python is named because it is the one with Selenium.
set -euo pipefail
exec /usr/bin/python3 .ci/checks/player.py "$@"
