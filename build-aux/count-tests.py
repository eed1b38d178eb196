"""Prints 'N passed, N failed' for meson's JUnit log, counting single test cases."""

import os
import sys
from xml.etree import ElementTree

log = sys.argv[1]
if not os.path.exists(log):
    sys.exit("No tests ran.")

cases = list(ElementTree.parse(log).iter("testcase"))
failed = sum(c.find("failure") is not None or c.find("error") is not None for c in cases)
skipped = sum(c.find("skipped") is not None for c in cases)
line = f"{len(cases) - failed - skipped} passed, {failed} failed"
print(f"{line}, {skipped} skipped" if skipped else line)
