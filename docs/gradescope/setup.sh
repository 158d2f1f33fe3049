#!/usr/bin/env bash
# Gradescope runs this once. The program one-in-two and homework.json lie beside it.
set -euo pipefail
chmod +x "${AUTOGRADER:-/autograder}/source/one-in-two"
