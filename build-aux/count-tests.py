"""Prints 'N passed, N failed' for a build folder's last test run, counting single test cases.

    python3 build-aux/count-tests.py BUILD [FAILED...]

Before that comes a line "Failed: ..." for each test program that failed, with its first complaint.
Each FAILED names something else that failed, and counts as one.
"""
import json
import re
import sys
from pathlib import Path

log = Path(sys.argv[1], "meson-logs/testlog.json")
passed, failed, skipped = 0, len(sys.argv[2:]), 0

for line in log.read_text(encoding="utf-8").splitlines() if log.exists() else []:
    program = json.loads(line)
    # The Test Anything Protocol, or pytest's summary.
    good = re.findall(r"^(?:ok|PASSED)\b.*", program["stdout"], re.MULTILINE)
    bad = re.findall(r"^(?:not ok|FAILED|ERROR)\b.*", program["stdout"], re.MULTILINE)
    skips = sum("# SKIP" in case for case in good)
    passed += len(good) - skips
    skipped += skips
    if program["result"] not in ("OK", "SKIP", "EXPECTEDFAIL"):
        # A crash, a leak or a timeout fails no case of its own.
        failed += max(len(bad), 1)
        output = program["stdout"] + program.get("stderr", "")
        causes = bad or re.findall(r"^(?:Bail out!|SUMMARY:|.*runtime error:).*", output, re.M)
        last = f"after “{good[-1]}”" if good else "before any case passed"
        print(f"Failed: {program['name']}, {last}: {causes[0] if causes else program['result']}")
    elif not good:
        skipped += program["result"] == "SKIP"
        passed += program["result"] != "SKIP"

if passed + failed == 0:
    print("No tests ran.")
print(f"{passed} passed, {failed} failed" + (f", {skipped} skipped" if skipped else ""))
sys.exit(failed > 0 or passed == 0)
