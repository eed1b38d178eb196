"""P from mpmath, in DLMF's convention, for Conical Explorer to check.

    conical hunt --run 'python3 with-mpmath.py' --x 1.001:10 --m-range 0:10
"""

import sys

from mpmath import legenp, mpc, nstr

for line in sys.stdin:
    x, m, tau = map(float, line.split())
    p = legenp(mpc(-0.5, tau), m, x, type=2 if x < 1 else 3)
    print(nstr(p.real, 17))
