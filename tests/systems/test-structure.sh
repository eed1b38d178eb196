#!/usr/bin/env bash
# The lint's check of the structure, on a small tree in which faults are planted.
source_dir=$(realpath "$(dirname "$0")/../..")
# shellcheck source=tests/install/tap.sh
. "$source_dir/tests/install/tap.sh"

# add FILE [LINE]: a LINE that names a header stands for including it.
add() {
    mkdir -p "$(dirname "$1")"
    if [[ ${2:-} == *.h ]]; then echo "#include \"$2\""; else echo "${2:-}"; fi >>"$1"
}

# Four files name a page. Its pages are not the project's, as the check must read the enum.
sound_tree() {
    cd "$(mktemp -d -p "$scratch")" || exit
    add core/model/scene/page.h 'typedef enum { PAGE_MAP, PAGE_RING, N_PAGES } PageId;'
    add core/model/scene/scene.h page.h
    add core/model/scene/scene.c 'int first = PAGE_MAP;'
    add core/model/ring/ring.h core/model/scene/scene.h
    add core/model/ring/modes.h
    add core/conical/a.h
    add core/conical/b.h a.h
    add core/conical/c.h
    add core/conical/c.c core/conical/b.h
    add ui/plot/axis.h
    add ui/plot/text.h axis.h
    add ui/plot/ring/ring-plot.h core/model/ring/ring.h
    add ui/plot/pages.c ui/plot/ring/ring-plot.h
    add ui/pages/ring/ring-page.h 'int page = PAGE_RING;'
    add ui/pages/pages.c ring/ring-page.h
    add ui/window.c '/* PAGE_MAP */ const char *text = "PAGE_RING"; int n = N_PAGES;'
    add app/cli/modes.c core/model/ring/ring.h
    add tests/test.c 'int page = PAGE_RING;'
}

lint() {
    python3 "$source_dir/build-aux/check-structure.py" "$@"
}

passes() {
    sound_tree
    lint
}

# finds MESSAGE FILE LINE: in the whole tree, and when asked about that file, but not about another.
finds() {
    sound_tree
    add "$2" "$3"
    if lint 2>said; then false; fi
    grep -F "$1" said
    if lint "$2"; then false; fi
    lint ui/pages/ring/ring-page.h
}

check "a sound tree passes" passes
check "an include of a higher layer" finds 'may not' core/model/error.c ui/plot/axis.h
check "a library of a higher layer" finds 'may not' ui/plot/axis.c gtk/gtk.h
check "a circle of folders" finds 'circle of folders' core/model/scene/keys.c core/model/ring/modes.h
check "a circle of three modules" finds 'circle of modules' core/conical/a.c c.h
check "a circle of two modules of the plots" finds 'circle of modules' ui/plot/axis.c text.h
check "a fifth file with a page's constant" finds '5 files' ui/window.c 'int page = PAGE_RING;'
check "a fifth file with a page's header" finds '5 files' ui/window.c ui/pages/ring/ring-page.h
check "a page's command with its constant" finds '5 files' app/cli/modes.c 'int page = PAGE_RING;'
check "a page's command with its plot" finds '5 files' app/cli/modes.c ui/plot/ring/ring-plot.h
check "another command with a page's model" finds '5 files' app/cli/plot.c core/model/ring/ring.h
finish
