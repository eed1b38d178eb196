#!/usr/bin/env bash
# usage: variants.sh [NAME...]
# The other ways to get and to build the project. Each is installed outside the checkout, and used
# once its source is gone. The tarball and the clones hold what is committed.
# shellcheck source=tests/install/installed.sh
. "$(dirname "$0")/installed.sh"
# shellcheck source=tests/install/python.sh
. "$source_dir/tests/install/python.sh"
# shellcheck source=tests/install/debian.sh
. "$source_dir/tests/install/debian.sh"
copy=$scratch/source
variants=(library subproject aarch64 clang tarball python debian)

clone() {
    rm -rf "$copy"
    git clone "file://$source_dir" "$copy"
}

# build_and_install PREFIX [OPTION...]
build_and_install() {
    meson setup "$copy/build" "$copy" -Ddebug=false --prefix "$@"
    meson install -C "$copy/build"
}

# run_tests [OPTION...]: the options narrow the choice. Always left out are the tests that are slow,
# or that do not depend on how the project was built.
run_tests() {
    local tests
    mapfile -t tests < <(meson test -C "$copy/build" --no-rebuild --list "$@" |
        sed 's/.* //' | grep -vxE 'storm|installed|flags|packages|structure')
    meson test -C "$copy/build" --print-errorlogs "${tests[@]}"
}

# check_build NAME COMMAND [OPTION...]: COMMAND installs into $prefix. Then the tests run, with the
# options, and the source goes.
check_build() {
    check "$1: builds and installs" "$2"
    check "$1: passes its tests" run_tests "${@:3}"
    rm -rf "$copy"
    check_library "$1" "$prefix"
}

# As on MSYS2, pkg-config has GTK but not gio-unix.
library_alone() {
    local folder
    clone
    mkdir "$copy/pkgconfig"
    for folder in $(pkg-config --variable=pc_path pkg-config | tr : ' '); do
        [ ! -d "$folder" ] || cp -rnL "$folder/." "$copy/pkgconfig"
    done
    rm "$copy/pkgconfig/gio-unix-2.0.pc"
    export PKG_CONFIG_LIBDIR=$copy/pkgconfig
    pkg-config --exists gtk4
    build_and_install "$prefix"
    [ ! -e "$prefix/bin" ]
}

variant_library() {
    check_build "library alone" library_alone
}

# The parent's own flags and standard must not harm the library.
as_subproject() {
    clone
    mkdir -p "$prefix/subprojects"
    cd "$prefix"
    mv "$copy" subprojects/conical
    cp "$source_dir/tests/install/user.c" .
    cat >meson.build <<'END'
project('parent', 'c', default_options: ['c_std=c99', 'c_args=-ffast-math'])
executable('user', 'user.c', dependencies: dependency('conical'))
END
    meson setup build --force-fallback-for=conical
    meson compile -C build
    build/user
    silent find build/subprojects/conical -maxdepth 1 -name app -o -name tests
}

variant_subproject() {
    check "subproject: builds the library alone" as_subproject
}

# fingerprint NAME COMPILER [OPTION...]: builds the library, and with it $prefix/NAME/fingerprint.
fingerprint() {
    meson setup "$prefix/$1" "$source_dir" -Ddebug=false -Dexplorer=disabled -Dtests=false "${@:3}"
    meson compile -C "$prefix/$1" conical:shared_library
    "$2" "$source_dir/tests/systems/fingerprint.c" -I"$source_dir/core/conical" \
        -L"$prefix/$1/core/conical" -Wl,-rpath,"$prefix/$1/core/conical" -lconical -lm \
        -o "$prefix/$1/fingerprint"
}

same_bits_on_aarch64() {
    fingerprint native cc
    fingerprint aarch64 aarch64-linux-gnu-gcc --cross-file "$source_dir/tests/systems/aarch64.ini"
    "$prefix/native/fingerprint" >"$prefix/native.txt"
    qemu-aarch64 -L /usr/aarch64-linux-gnu "$prefix/aarch64/fingerprint" | diff "$prefix/native.txt" -
}

variant_aarch64() {
    needs aarch64-linux-gnu-gcc qemu-aarch64 &&
        check "aarch64 under qemu: the same values to the bit" same_bits_on_aarch64
}

# Where Arb is a library of its own, this lays it out as FLINT 3 in a folder that only pkg-config
# knows of, as Homebrew's or one in ~/.local would be.
offer_flint_3() {
    local flint=$scratch/flint
    [ -f /usr/include/acb.h ] || return 0
    mkdir -p "$flint/include/flint"
    ln -s /usr/include/{acb,arb,arf,mag}*.h "$flint/include/flint"
    printf '%s\n' 'Name: flint' 'Description: Arb, laid out as FLINT 3' 'Version: 3.0.1' \
        "Cflags: -I$flint/include" 'Libs: -lflint-arb -lflint' >"$flint/flint.pc"
    export PKG_CONFIG_PATH=$flint
}

clone_with_clang() {
    clone
    offer_flint_3
    CC=clang CFLAGS='-march=native -ffp-contract=fast' \
        build_and_install "$prefix" -Dexplorer=enabled -Darb=enabled
    grep -q -e -DARB_IN_FLINT "$copy/build/compile_commands.json"
}

# GLib, through which desktops read the entry, refuses one whose program it cannot find.
menu_entry_starts() {
    go_home
    cat >"$prefix/bin/conical-explorer" <<<$'#!/bin/sh\necho started'
    "${as_user[@]}" gio launch "$prefix/share/applications/org.conical.Explorer.desktop" |
        grep -x started
}

variant_clang() {
    local name="clone, with clang and fused products"
    check_build "$name" clone_with_clang --no-suite window
    check_programs "$name" "$prefix"
    check "$name: the menu entry starts it, off the PATH" menu_entry_starts
}

tarball_without_arb() {
    clone
    meson setup "$copy/build" "$copy" -Dexplorer=disabled -Dtests=false
    meson dist -C "$copy/build" --no-tests
    mv "$copy"/build/meson-dist/*.tar.xz "$copy.tar.xz"
    rm -rf "$copy" && mkdir "$copy"
    tar -xf "$copy.tar.xz" -C "$copy" --strip-components 1
    CFLAGS=-Ofast build_and_install "$prefix" -Dexplorer=enabled -Darb=disabled
    readelf --dynamic "$prefix/bin/conical" | silent sed -n '/libflint\|libarb/p'
}

variant_tarball() {
    local name="tarball, with -Ofast and without Arb"
    check_build "$name" tarball_without_arb
    check_programs "$name" "$prefix"
}

umask 022
for variant in "${@:-${variants[@]}}"; do
    [[ " ${variants[*]} " == *" $variant "* ]] ||
        { echo "There is no variant $variant; choose from: ${variants[*]}" >&2 && exit 2; }
    prefix=$scratch/$variant SECONDS=0
    "variant_$variant"
    echo "# $variant took $SECONDS s"
done
finish
