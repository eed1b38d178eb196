#!/usr/bin/env bash
# usage: test-installed.sh BUILD PREFIX
# Installs the build into a scratch folder, and uses it from there.
# shellcheck source=tests/install/installed.sh
. "$(dirname "$0")/installed.sh"

# `ninja uninstall` reads the log of the last install, which must stay that of the real one.
install_aside() {
    log=$1/meson-logs/install-log.txt
    trap 'rm -f "$log"; [ ! -f "$log.real" ] || mv "$log.real" "$log"' EXIT
    [ ! -f "$log" ] || mv "$log" "$log.real"
    meson install -C "$1" --destdir "$scratch/root"
}

umask 022
check "meson install" install_aside "$1"
check_library installed "$scratch/root$2"
check_programs installed "$scratch/root$2"
finish
