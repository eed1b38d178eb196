#!/usr/bin/env bash
# usage: bench-released.sh PROGRAM LIBRARY FOLDER
# Runs bench-released against version 1.0 of the library. That is the file $CONICAL_RELEASED, or
# else is built once in FOLDER from the project's history.
set -euo pipefail

release=5b87598
source=$(dirname "$0")/../..
folder=$3
released=${CONICAL_RELEASED:-$folder/build/core/conical/libconical.so}

if [ -z "${CONICAL_RELEASED:-}" ] && [ ! -e "$released" ]; then
    if ! git -C "$source" cat-file -e "$release" 2>/dev/null; then
        echo "Version 1.0 is not in the history here. Set CONICAL_RELEASED to its libconical.so."
        exit 77
    fi
    mkdir -p "$folder"
    git -C "$source" archive "$release" | tar -x -C "$folder"
    meson setup "$folder/build" "$folder" -Dexplorer=disabled -Dtests=false >/dev/null
    ninja -C "$folder/build" >/dev/null
fi
exec "$1" "$2" "$released"
