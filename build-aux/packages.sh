#!/usr/bin/env bash
# The Debian packages behind each ./dev command, and how to get the missing ones.
# shellcheck disable=SC2034  # the lists are read by ./dev

build_packages=(gcc libc6-dev meson ninja-build pkgconf gettext libgtk-4-dev libxml2-utils
    libflint-arb-dev adwaita-icon-theme librsvg2-common fonts-dejavu-core fonts-inter)
test_packages=(xvfb xdotool x11-utils openbox locales g++ gfortran libgsl-dev
    appstream desktop-file-utils librsvg2-bin mandoc)
lint_packages=(clang-format clang-tidy flake8 shellcheck)
package_packages=(build-essential debhelper gfortran)
variants_packages=(clang git xz-utils)
fuzz_packages=(clang libclang-rt-dev)

# need PACKAGE...: installs those that are missing, or lists them where it cannot.
need() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "This is not Debian. You need your system's equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in $(printf '%s\n' "$@" | sort -u); do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" != 0 ]; then
        command -v sudo >/dev/null ||
            { echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2 && exit 1; }
        as_root=(sudo)
    fi
    echo "Installing: ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
