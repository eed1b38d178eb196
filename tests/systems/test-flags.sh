#!/usr/bin/env bash
# usage: test-flags.sh FINGERPRINT FOLDER
# Builds the library under CFLAGS that would ruin its arithmetic, and checks its values. For the
# programs it checks the commands; `./dev variants` builds them so, and runs their tests.
# The builds stay in FOLDER, so that the next run is quick.
source_dir=$(realpath "$(dirname "$0")/../..")
# shellcheck source=tests/install/tap.sh
. "$source_dir/tests/install/tap.sh"
fingerprint=$1 folder=$2

build_library() {
    [ -f "$build/build.ninja" ] || CFLAGS=$1 meson setup "$build" "$source_dir" \
        -Ddebug=false -Dtests=false -Dwerror=true
    meson compile -C "$build" conical:shared_library
}

# Compiling and linking alike.
every_command_overrules() {
    ninja -C "$build" -t commands | grep -F -e " ${1##* } " >"$scratch/commands"
    grep -q ' -shared ' "$scratch/commands"
    silent sed -n "/ ${1##* } $2.*-fno-fast-math .*-ffp-contract=off/!s/.* -o \([^ ]*\).*/\1/p" \
        "$scratch/commands"
}

agrees_with_arb() {
    cc "$source_dir/tests/install/user.c" -I"$source_dir/core/conical" -L"$build/core/conical" \
        -lconical -o "$scratch/user"
    LD_LIBRARY_PATH=$build/core/conical "$scratch/user"
}

has_the_same_bits() {
    "$fingerprint" >"$scratch/usual"
    LD_PRELOAD=$build/core/conical/libconical.so "$fingerprint" | diff "$scratch/usual" -
}

# check_flags CFLAGS [FLAG]: FLAG must also follow them in every command.
check_flags() {
    build=$folder/flags${1%%=*}
    check "$1: the library builds" build_library "$1"
    check "$1: every command overrules it" every_command_overrules "$1" "${2:+.*$2 }"
    check "$1: values agree with Arb" agrees_with_arb
    check "$1: values are the same to the bit" has_the_same_bits
}

check_flags -Ofast -O3
check_flags '-march=native -ffp-contract=fast'
finish
