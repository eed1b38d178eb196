#!/usr/bin/env bash
# The variant "debian": the four packages. They are unpacked, so that the system stays as it is.
# shellcheck disable=SC2154  # variants.sh sets the folders

build_debs() {
    local package
    "$source_dir/build-aux/package" "$scratch"
    for package in "$scratch"/*.deb; do
        dpkg-deb --extract "$package" "$scratch/unpacked"
    done
    mv "$scratch/unpacked/usr" "$prefix"
}

# package_has PACKAGE FILE DEPENDENCY, by patterns.
package_has() {
    dpkg-deb --contents "$scratch/$1"_*.deb | grep -E "$2"
    dpkg-deb --field "$scratch/$1"_*.deb Depends | grep -E "$3"
}

packages_are_split() {
    package_has conical-explorer 'bin/conical$' 'libflint.*libgtk-4'
    package_has libconical1 'libconical\.so\.1 ' '^libc6 [^,]*$'
    package_has libconical-dev 'include/conical\.h$' '^libconical1 .*gfortran-mod-[0-9]'
    package_has python3-conical 'python3/dist-packages/conical/_ufuncs.*\.so$' 'python3-numpy-abi'
}

# The project has no address to give for its maintainer.
lintian_passes() {
    lintian --allow-root --fail-on error,warning \
        --suppress-tags malformed-contact,bogus-mail-host-in-debian-changelog "$scratch"/*.deb
}

variant_debian() {
    check "Debian packages: build" build_debs
    [ -d "$prefix" ] || return 0
    check "Debian packages: each has its own files and needs" packages_are_split
    needs lintian && check "Debian packages: lintian" lintian_passes
    check_library "Debian packages" "$prefix"
    check_programs "Debian packages" "$prefix"
    check "Debian packages: Python" module_works "$prefix" \
        env PYTHONPATH="$prefix/lib/python3/dist-packages" /usr/bin/python3
}
