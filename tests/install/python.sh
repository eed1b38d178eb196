#!/usr/bin/env bash
# The variant "python": the three ways in which pip installs the module, without a package index.
# shellcheck disable=SC2154  # variants.sh sets the folders
# shellcheck source=build-aux/packages.sh
. "$source_dir/build-aux/packages.sh"

# module_works FOLDER PYTHON...: that Python finds the module in FOLDER, whole and with its types.
module_works() {
    go_home
    "${@:2}" - "$1" <<'END'
import doctest, pathlib, sys
import conical
package = pathlib.Path(conical.__file__).parent
assert package.is_relative_to(sys.argv[1]), package
assert (package / "py.typed").exists() and (package / "__init__.pyi").exists()
failed, tried = doctest.testmod(conical)
assert tried and not failed
END
    find "$1" -name '_ufuncs*.so' -exec readelf --dynamic {} + | grep NEEDED |
        silent sed '/\[lib[cm]\.so\|\[ld-linux/d'
}

offline_pip() {
    "$prefix/bin/python" -m pip --isolated "$1" --no-index --no-build-isolation --no-cache-dir "${@:2}"
}

new_environment() {
    rm -rf "$prefix"
    "$(python_with mesonpy numpy pip)" -m venv --system-site-packages --without-pip "$prefix"
}

pip_installs() {
    offline_pip install "$1"
    rm -rf "$copy"
    module_works "$prefix" "$prefix/bin/python"
}

from_the_folder() {
    new_environment
    clone
    cd "$copy" || exit
    pip_installs .
}

from_git() {
    new_environment
    pip_installs "git+file://$source_dir@$(git -C "$source_dir" rev-parse HEAD)"
}

from_a_wheel() {
    new_environment
    clone
    offline_pip wheel --no-deps --wheel-dir "$scratch" "$copy"
    "$prefix/bin/python" -m zipfile --list "$scratch"/conical-*.whl |
        silent sed '1d; /^conical\//d; /^conical-[0-9.]*\.dist-info\//d'
    pip_installs "$scratch"/conical-*.whl
}

variant_python() {
    check "pip: from the source folder" from_the_folder
    check "pip: from a git URL" from_git
    check "pip: from a wheel that holds the module alone" from_a_wheel
}
