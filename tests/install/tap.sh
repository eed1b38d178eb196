#!/usr/bin/env bash
# What the tests of this folder share: a scratch folder, and results in the Test Anything Protocol.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# Programs are also run from here as another user.
chmod 755 "$scratch"
checks=0 failures=0

# check NAME COMMAND...: one test, which fails at the first step that does. Never call it under
# `set -e`, or as a condition: there bash would let the steps fail unnoticed.
check() {
    local output status
    output=$(
        set -eEo pipefail
        exec 2>&1
        trap 'echo "failed: $BASH_COMMAND" >&2' ERR
        "${@:2}"
    )
    status=$?
    checks=$((checks + 1))
    if [ $status = 0 ]; then
        echo "ok $checks $1"
    else
        failures=$((failures + 1))
        echo "not ok $checks $1"
        sed '/^\[[0-9]*\/[0-9]*\]/d; s/^/# /' <<<"$output" | tail -n 150 >&2
    fi
}

# needs TOOL...: whether they are all there. If not, that counts as a skipped test.
needs() {
    local tool
    for tool in "$@"; do
        command -v "$tool" >/dev/null && continue
        echo "ok $((++checks)) # SKIP there is no $tool"
        return 1
    done
}

# silent COMMAND...: for validators that only warn.
silent() {
    "$@" 2>&1 | diff /dev/null -
}

finish() {
    echo "1..$checks"
    [ $failures = 0 ]
}
