#!/usr/bin/env bash
# The Debian packages behind each ./dev command, and how to get the missing ones.
# shellcheck disable=SC2034  # the lists are read by ./dev

# "A|B" is the first of the two that the system has, and "A>=3" is A from version 3.
# The command can do without an entry that ends in "?".
build_packages=(gcc libc6-dev meson ninja-build pkgconf gettext libgtk-4-dev libxml2-utils
    'libflint-dev>=3|libflint-arb-dev?' 'libgif-dev?'
    'adwaita-icon-theme?' 'librsvg2-common?' 'fonts-dejavu-core?' 'fonts-inter?')
# The window compiles and runs the example programs when they are chosen.
example_packages=('libgsl-dev?' 'gfortran?' 'python3-mpmath?')
python_packages=(python3-dev python3-numpy)
test_packages=(xvfb xdotool x11-utils openbox locales g++ gfortran libgsl-dev
    appstream desktop-file-utils librsvg2-bin mandoc weston poppler-utils imagemagick
    "${python_packages[@]}" python3-pytest python3-scipy python3-mpmath python3-matplotlib)
lint_packages=(clang-format clang-tidy flake8 mypy shellcheck)
package_packages=(build-essential debhelper dh-python gfortran libgif-dev "${python_packages[@]}")
variants_packages=(clang git xz-utils lintian python3-mesonpy python3-pip python3-venv qemu-user
    'gcc-aarch64-linux-gnu?' 'libc6-dev-arm64-cross?')
fuzz_packages=(clang libclang-rt-dev)

# Optional entries that could not be installed. They are not tried, nor a password asked for, again.
skipped_packages=build/skipped-packages

installed_version() {
    dpkg-query -W -f '${Status} ${Version}\n' "$1" 2>/dev/null | sed -n 's/.* ok installed //p'
}

available_version() {
    LC_ALL=C apt-cache policy "$1" 2>/dev/null | sed -n 's/^ *Candidate: \([0-9]\)/\1/p'
}

# choose_package installed|available ENTRY: prints the first of its alternatives that is so.
choose_package() {
    local choices choice name version
    IFS='|' read -ra choices <<<"${2%\?}"
    for choice in "${choices[@]}"; do
        name=${choice%>=*}
        version=$("$1_version" "$name" | head -n 1)
        [ -n "$version" ] || continue
        if [ "$name" = "$choice" ] || dpkg --compare-versions "$version" ge "${choice#*>=}"; then
            echo "$name"
            return
        fi
    done
    return 1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    echo "Installing: $*" >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "$@" >&2
}

skip_package() {
    echo "Going on without ${1%\?}, which is optional. To try again, delete $skipped_packages." >&2
    mkdir -p "$(dirname "$skipped_packages")"
    echo "$1" >>"$skipped_packages"
}

# need ENTRY...: installs those that are missing. It exits only for one that is not optional.
need() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "This is not Debian. You need your system's equivalents of: $*" >&2
        return
    fi
    local entries entry name required=() optional=() names=() may_install=true
    mapfile -t entries < <(printf '%s\n' "$@" | sort -u)
    for entry in "${entries[@]}"; do
        if choose_package installed "$entry" >/dev/null; then
            continue
        elif [[ $entry != *\? ]]; then
            required+=("$entry")
        elif ! grep -qsxF "$entry" "$skipped_packages"; then
            optional+=("$entry")
        fi
    done
    [ $((${#required[@]} + ${#optional[@]})) -gt 0 ] || return 0

    as_root true || may_install=false
    # One repository that is out of reach fails the update, and may have nothing that we need.
    ! $may_install || as_root apt-get update -qq >&2 || true
    for entry in "${required[@]}"; do
        names+=("$(choose_package available "$entry" || echo "${entry%%[|>]*}")")
    done
    if [ ${#names[@]} -gt 0 ] && ! { $may_install && install_packages "${names[@]}"; }; then
        echo "Packages are missing. As root, run: apt-get install ${names[*]}" >&2
        exit 1
    fi
    for entry in "${optional[@]}"; do
        { $may_install && name=$(choose_package available "$entry") && install_packages "$name"; } ||
            skip_package "$entry"
    done
}

# python_with MODULE...: prints a Python that has them. The first on the PATH may be one of pyenv or
# conda, which does not see Debian's packages.
python_with() {
    local python modules
    modules=$(IFS=, && echo "$*")
    for python in python3 /usr/bin/python3; do
        "$python" -c "import $modules" 2>/dev/null && command -v "$python" && return
    done
    echo "No Python has all of: $*" >&2
    return 1
}
