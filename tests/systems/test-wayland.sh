#!/usr/bin/env bash
# usage: test-wayland.sh EXPLORER
# The window under a headless Wayland compositor, with no X server to fall back on.
source_dir=$(realpath "$(dirname "$0")/../..")
# shellcheck source=tests/install/tap.sh
. "$source_dir/tests/install/tap.sh"
# shellcheck source=build-aux/packages.sh
. "$source_dir/build-aux/packages.sh"
explorer=$(realpath "$1")

eventually() {
    local deadline=$((SECONDS + 60))
    until "$@"; do
        [ $SECONDS -lt $deadline ]
        sleep 0.1
    done
}

# Curves are the only coloured thing that crosses the screen.
shows_curves() {
    kill -0 "$window" || exit
    rm -f wayland-screenshot*.png
    weston-screenshooter && "$python" - wayland-screenshot*.png <<'END'
import sys
import numpy as np
from PIL import Image
pixels = np.asarray(Image.open(sys.argv[1]).convert("RGB"))
coloured = np.ptp(pixels, axis=2) > 80
sys.exit(not (coloured.any(axis=0).mean() > 0.5 and coloured.mean() < 0.2))
END
}

# window_works SCALE
window_works() {
    python=$(python_with numpy PIL)
    cd "$(mktemp -d -p "$scratch")" || exit
    touch protocol
    trap 'grep -v "^\[" protocol || true; jobs -p | xargs -r kill 2>/dev/null || true' EXIT
    unset DISPLAY XDG_CONFIG_HOME
    export HOME=$PWD XDG_RUNTIME_DIR=$PWD WAYLAND_DISPLAY=weston GDK_BACKEND=wayland GTK_A11Y=none \
        GSETTINGS_BACKEND=memory DBUS_SESSION_BUS_ADDRESS=disabled:

    printf '%s\n' '[shell]' background-color=0xff000000 panel-position=none \
        startup-animation=none >weston.ini
    env -u G_DEBUG weston --backend=headless-backend.so --use-pixman --debug --socket=weston \
        --config="$PWD/weston.ini" --width=1300 --height=900 --scale="$1" &>weston.log &
    eventually test -S weston
    WAYLAND_DEBUG=client "$explorer" --m 7 2>protocol &
    window=$!
    eventually shows_curves
    kill $window
    wait $window
    grep -x m=7 .config/conical-explorer/last.conical
    # A desktop finds the icon by this name.
    grep -m 1 -E 'set_app_id\("(org.conical.Explorer|conical-explorer)"\)' protocol
    [ "$1" = 1 ] || grep -m 1 -F "set_buffer_scale($1)" protocol
}

for scale in 1 2; do
    needs weston weston-screenshooter && check "the window, at scale $scale" window_works $scale
done
finish
