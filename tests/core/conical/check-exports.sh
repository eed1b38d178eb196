#!/usr/bin/env bash
# usage: check-exports.sh LIBRARY HEADER
# Fails unless the library exports, and the header declares, exactly the released symbols.
set -euo pipefail
export LC_ALL=C

released='conical_curve@@CONICAL_1
conical_curve_scaled@@CONICAL_1
conical_eval@@CONICAL_1.1
conical_eval_scaled@@CONICAL_1.1
conical_p@@CONICAL_1
conical_pr@@CONICAL_1
conical_pr_scaled@@CONICAL_1
conical_r@@CONICAL_1'

exported=$(nm --dynamic --defined-only "$1" | awk '$2 != "A" { print $3 }' | sort)
declared=$(sed -n 's/^[A-Za-z].*[ *]\(conical_[a-z0-9_]*\)(.*/\1/p' "$2" | sort)

diff -u --label released --label exported <(echo "$released") <(echo "$exported")
diff -u --label released --label declared <(cut -d@ -f1 <<<"$released") <(echo "$declared")
readelf --dynamic "$1" | grep -F 'soname: [libconical.so.1]'
