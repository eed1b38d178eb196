#!/usr/bin/env bash
# ./dev against a mock apt: which packages it installs, and when it stops.
source_dir=$(realpath "$(dirname "$0")/../..")
# shellcheck source=tests/install/tap.sh
. "$source_dir/tests/install/tap.sh"

mock() {
    printf '#!/usr/bin/env bash\n%s\n' "$(cat)" >"$scratch/bin/$1"
    chmod +x "$scratch/bin/$1"
}

# The system is the current folder: its files "installed" and "available" have a package and its
# version on each line, and apt cannot install the packages named in "broken".
mkdir "$scratch/bin"
mock dpkg-query <<'END'
sed -n "s/^${*: -1} /install ok installed /p" installed | grep .
END
mock apt-cache <<'END'
version=$(sed -n "s/^$2 //p" available)
printf '%s:\n  Installed: (none)\n  Candidate: %s\n' "$2" "${version:-(none)}"
END
mock apt-get <<'END'
echo "$1" >>calls
[ "$1" = install ] || exit "${UPDATE_STATUS:-0}"
for name in "${@:2}"; do
    [[ $name == -* ]] || { grep -q "^$name " available && ! grep -qsx "$name" broken; } || exit 100
done
for name in "${@:2}"; do grep -e "^$name " available >>installed || true; done
END
mock id <<<'echo 1000'
mock sudo <<'END'
[ -z "${NO_SUDO:-}" ] && "$@"
END
mock meson <<<':'
mock ninja <<<'touch built'

# system ["PACKAGE VERSION"...]: a fresh one, whose apt has these and all that is not FLINT or Arb.
system() {
    cd "$(mktemp -d -p "$scratch")" || exit
    mkdir -p build-aux build/main/app
    cp "$source_dir/dev" .
    cp "$source_dir/build-aux/packages.sh" build-aux
    ln -s "$(type -P true)" build/main/app/conical-explorer
    # shellcheck source=build-aux/packages.sh
    . build-aux/packages.sh
    printf '%s 1\n' "${build_packages[@]%\?}" "${example_packages[@]%\?}" |
        grep -v flint >available
    printf '%s\n' "$@" >>available
    touch installed
}

builds() {
    rm -f built calls
    PATH=$scratch/bin:$PATH ./dev run --version 2>&1 | tee said && [ -f built ]
}

# installs "PACKAGE VERSION" OTHER...: of FLINT and Arb, only the first is installed.
installs() {
    system "$@"
    builds
    [ "$(grep flint installed)" = "$1" ]
    builds
    [ ! -f calls ]
}

goes_on_without_arb() {
    system "$@"
    builds
    grep 'without.*flint' said
    silent sed -n /flint/p installed
    grep '^fonts-inter ' installed
    builds
    [ ! -f calls ]
}

survives_a_failed_optional_install() {
    system 'libflint-dev 3.0.1-3'
    echo fonts-inter >broken
    builds
    grep 'without fonts-inter' said
    grep '^libflint-dev ' installed
}

survives_a_failed_update() {
    system 'libflint-dev 3.0.1-3'
    UPDATE_STATUS=100 builds
    grep '^meson ' installed
}

goes_on_without_sudo() {
    system 'libflint-dev 3.0.1-3'
    grep -v flint available >installed
    NO_SUDO=1 builds
    [ ! -f calls ]
}

stops_for_a_required_package() {
    system
    echo meson >broken
    if NO_SUDO=$1 builds; then false; fi
    grep 'As root, run: apt-get install .* meson' said
    [ ! -f built ]
}

if needs dpkg; then
    check "Debian 12 gets Arb" installs 'libflint-arb-dev 1:2.23.0-1' 'libflint-dev 2.9.0-5'
    check "Ubuntu 24.04 gets FLINT 3" installs 'libflint-dev 3.0.1-3.1build1'
    check "FLINT 3 is preferred" installs 'libflint-dev 3.1.3-1' 'libflint-arb-dev 1:2.23.0-1'
    check "FLINT 2 is not taken for Arb" goes_on_without_arb 'libflint-dev 2.9.0-5'
    check "neither is needed" goes_on_without_arb
    check "an optional package may fail to install" survives_a_failed_optional_install
    check "the update may fail" survives_a_failed_update
    check "an optional package needs no sudo" goes_on_without_sudo
    check "a required package that fails is named" stops_for_a_required_package ''
    check "a required package is named without sudo" stops_for_a_required_package 1
fi
finish
