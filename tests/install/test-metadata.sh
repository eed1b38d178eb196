#!/usr/bin/env bash
# usage: test-metadata.sh DESKTOP METAINFO MIME EXPLORER CONICAL BINDIR
# The files that describe the programs, against their validators and against the programs.
source_dir=$(realpath "$(dirname "$0")/../..")
# shellcheck source=tests/install/tap.sh
. "$source_dir/tests/install/tap.sh"
desktop=$1 metainfo=$2 mime=$3 explorer=$(realpath "$4") conical=$(realpath "$5") bindir=$6

# The project has no homepage, which AppStream asks for from version 1.0.
metainfo_is_valid() {
    appstreamcli validate --no-net --no-color "$metainfo" >"$scratch/report" ||
        grep -q ' url-homepage-missing' "$scratch/report"
    silent sed -n '/^[EW]:/ { / url-homepage-missing/!p }' "$scratch/report"
}

metainfo_names_this_release() {
    local version
    version=$("$explorer" --version | cut -d' ' -f2)
    grep -m 1 '<release ' "$metainfo" | grep -F "version=\"$version\""
}

# xargs undoes the quotes.
menu_entry_has_the_full_path() {
    [ "$(sed -n 's/^Exec=\(.*\) %f$/\1/p' "$desktop" | xargs)" = "$bindir/conical-explorer" ]
}

type_of() {
    XDG_DATA_HOME=$scratch XDG_DATA_DIRS=$scratch GIO_USE_VFS=local \
        gio info --attributes standard::content-type "$1" | sed -n 's/.*content-type: //p'
}

scenes_open_in_the_explorer() {
    local type
    type=$(sed -n 's/^MimeType=\(.*\);/\1/p' "$desktop")
    install -D -t "$scratch/mime/packages" "$mime"
    XDG_DATA_HOME=$scratch silent update-mime-database "$scratch/mime"

    printf '# Mine\n[Conical Explorer]\nversion=1\n' >"$scratch/by-name.conical"
    printf '[Conical Explorer]\nversion=1\n' >"$scratch/by-content"
    printf 'Notes on [Conical Explorer]\n' >"$scratch/neither"
    [ "$(type_of "$scratch/by-name.conical")" = "$type" ]
    [ "$(type_of "$scratch/by-content")" = "$type" ]
    [ "$(type_of "$scratch/neither")" = text/plain ]
}

# manual_has_options PAGE COMMAND...: every option of the command's help.
manual_has_options() {
    local options option
    options=$("${@:2}" --help | grep -oE '^ +(-., )?--[a-z-]+' | sed 's/.*--//')
    for option in $options; do
        grep -qE -- " -$option( |$)" "$1" || { echo "--$option is missing" && false; }
    done
}

conical_manual_has_options() {
    local command commands
    commands=$("$conical" --help | sed -n 's/^  \([a-z]\+\)  .*/\1/p')
    grep -x table <<<"$commands"
    for command in $commands; do
        manual_has_options "$manuals/conical.1" "$conical" "$command"
    done
}

needs desktop-file-validate && check "desktop file" silent desktop-file-validate "$desktop"
check "the menu entry needs no PATH" menu_entry_has_the_full_path
needs appstreamcli && check "metainfo" metainfo_is_valid
check "metainfo names this release" metainfo_names_this_release
needs update-mime-database gio && check "MIME type" scenes_open_in_the_explorer

for icon in "$source_dir"/data/icons/*/apps/*.svg; do
    needs rsvg-convert &&
        check "${icon##*/}" silent rsvg-convert --output "$scratch/icon.png" "$icon"
done

manuals=$source_dir/data/man
for page in "$manuals"/*.1; do
    needs mandoc && check "${page##*/}" silent mandoc -T lint -W warning "$page"
done
check "conical.1 has every option" conical_manual_has_options
check "conical-explorer.1 has every option" \
    manual_has_options "$manuals/conical-explorer.1" "$explorer"
finish
