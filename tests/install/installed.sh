#!/usr/bin/env bash
# What must work once the project is installed. Each check takes the prefix, wherever it now is.
source_dir=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
# shellcheck source=tests/install/tap.sh
. "$source_dir/tests/install/tap.sh"

# Moves to a new home folder, and sets `as_user` to what starts a program there, never as root.
go_home() {
    cd "$(mktemp -d -p "$scratch")" || exit
    chmod 777 .
    as_user=(env -i HOME="$PWD" PATH=/usr/bin:/bin G_DEBUG=fatal-warnings)
    [ "$(id -u)" != 0 ] ||
        as_user=(setpriv --reuid=65534 --regid=65534 --clear-groups "${as_user[@]}")
}

# flags PREFIX ARGUMENT...: pkg-config, seeing that prefix alone.
flags() {
    PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR=$(dirname "$(find "$1" -name conical.pc)") \
        pkg-config --define-variable=prefix="$1" "${@:2}"
}

# build_and_run PREFIX PACKAGE COMPILER SOURCE...
build_and_run() {
    local line options
    go_home
    line=$(flags "$1" --cflags --libs "$2")
    read -ra options <<<"$line"
    "${@:3}" "${options[@]}" -o user
    "${as_user[@]}" LD_LIBRARY_PATH="$(flags "$1" --variable=libdir conical)" ./user
}

fortran_from_source() {
    build_and_run "$1" conical gfortran "$(flags "$1" --variable=fortran_source conical)" "$2"
}

has_files() {
    cd "$1/share" || exit
    ls applications/org.conical.Explorer.desktop metainfo/org.conical.Explorer.metainfo.xml \
        mime/packages/org.conical.Explorer.xml man/man1/conical{,-explorer}.1* \
        icons/hicolor/scalable/apps/org.conical.Explorer.svg \
        icons/hicolor/symbolic/apps/org.conical.Explorer-symbolic.svg
}

command_line_works() {
    go_home
    "${as_user[@]}" "$1/bin/conical" table --m 2 --tau 8 --x 1.01:10 --points 5 --output table.csv
    [ "$(grep -c ',ok$' table.csv)" = 5 ]
    "${as_user[@]}" "$1/bin/conical" plot --output figure.png
    head -c 4 figure.png | grep -a PNG
}

# speaks_german PREFIX [COMMAND...]
speaks_german() {
    local english='Explore the conical functions P and R' german
    go_home
    localedef -i de_DE -f UTF-8 ./de_DE.UTF-8
    german=$(msgunfmt --no-wrap "$1/share/locale/de/LC_MESSAGES/conical-explorer.mo" |
        sed -n "/^msgid \"$english\"/ { n; s/^msgstr \"\(.*\)\"/\1/p }")
    "${as_user[@]}" LOCPATH="$PWD" LANG=de_DE.UTF-8 "${@:2}" "$1/bin/conical-explorer" --help |
        grep -F "${german:?}"
}

# As on macOS, where no link leads to the program's own file.
speaks_german_without_proc() {
    cc -shared -fPIC -x c -o "$scratch/no-proc.so" - <<<'long readlink(void) { return -1; }'
    speaks_german "$1" env LD_PRELOAD="$scratch/no-proc.so"
}

# The window opens a scene, has its icon and the desktop file's class, and keeps its settings.
window_works() {
    local display class window explorer
    go_home
    trap 'jobs -p | xargs -r kill 2>/dev/null || true' EXIT
    mkfifo number
    Xvfb -displayfd 3 -noreset -screen 0 1280x900x24 3>number &>/dev/null &
    read -r display <number
    export DISPLAY=:$display

    printf '[Conical Explorer]\nversion=1\n[Scene]\nm=7\n' >mine.conical
    "${as_user[@]}" DISPLAY="$DISPLAY" GTK_A11Y=none GSK_RENDERER=cairo GSETTINGS_BACKEND=memory \
        DBUS_SESSION_BUS_ADDRESS=disabled: "$1/bin/conical-explorer" mine.conical &
    explorer=$!
    class=$(sed -n 's/^StartupWMClass=//p' "$1/share/applications/org.conical.Explorer.desktop")
    window=$(timeout 60 xdotool search --sync --onlyvisible --class "^$class$")
    xprop -id "$window" -len 8 32c _NET_WM_ICON | grep -F 'CARDINAL'
    kill $explorer
    wait $explorer
    grep -x m=7 .config/conical-explorer/last.conical
    grep width= .config/conical-explorer/settings.ini
}

# check_library NAME PREFIX
check_library() {
    local user=$source_dir/tests/install/user
    check "$1: C program" build_and_run "$2" conical cc -std=c99 -Wall -Wextra -Werror "$user.c"
    needs gfortran || return 0
    check "$1: Fortran program" build_and_run "$2" conical-fortran gfortran "$user.f90"
    check "$1: Fortran program, with the module's source" fortran_from_source "$2" "$user.f90"
}

# check_programs NAME PREFIX
check_programs() {
    check "$1: files" has_files "$2"
    check "$1: command line" command_line_works "$2"
    needs localedef && check "$1: translations" speaks_german "$2"
    needs localedef && check "$1: translations, without /proc" speaks_german_without_proc "$2"
    needs Xvfb xdotool xprop && check "$1: window" window_works "$2"
}
