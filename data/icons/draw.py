#!/usr/bin/env python3
"""Draws both icons from the opening view's P and R, against ξ = arccosh x.

    python3 data/icons/draw.py build/main/app/cli/conical
"""
import cmath
import csv
import math
import subprocess
import sys
from pathlib import Path

M, TAU = 2, 8
FOLDER = Path(__file__).parent

Point = complex  # on the page
Knot = tuple[Point, Point]  # a point, and the curve's step through it


def knots(name: str, span: tuple[float, float], steps: int, origin: Point,
          unit: Point) -> list[Knot]:
    """P or R over a span of ξ. `unit` is the size on the page of 1 in ξ, and of 1 in value."""
    step = (span[1] - span[0]) / steps
    angles = [span[0] + i * step for i in range(steps + 1)]
    points = "".join(f"{math.cosh(xi)!r} {M} {TAU}\n" for xi in angles)
    table = subprocess.check_output([sys.argv[1], "eval"], input=points, text=True)
    return [(origin + complex(xi * unit.real, -float(row[name]) * unit.imag),
             step * complex(unit.real, -float(row["d" + name]) * math.sinh(xi) * unit.imag))
            for xi, row in zip(angles, csv.DictReader(table.splitlines()))]


def spell(*points: Point) -> str:
    return " ".join(f"{round(p.real, 2):g} {round(p.imag, 2):g}" for p in points)


def line(curve: list[Knot]) -> str:
    """Hermite's cubics, as Bézier's."""
    return f"M{spell(curve[0][0])}" + "".join(
        f"C{spell(a + da / 3, b - db / 3, b)}" for (a, da), (b, db) in zip(curve, curve[1:]))


def outline(curve: list[Knot], radius: float) -> str:
    """A stroke with round ends as a shape: desktops recolour a symbolic icon's fills alone."""
    def side(along: list[Knot], turn: float) -> str:
        edge = [p + cmath.rect(radius, cmath.phase(step) + turn) for p, step in along]
        # Inside a tight bend the edge would loop.
        return spell(*(e for e in edge if all(abs(e - p) > 0.99 * radius for p, _ in curve)))

    end = f"A{radius} {radius} 0 0 0 "
    there, back = side(curve, math.pi / 2).split(), side(curve[::-1], -math.pi / 2).split()
    return (f"M{' '.join(there)}{end}{' '.join(back[:2])}L{' '.join(back[2:])}"
            f"{end}{' '.join(there[:2])}Z")


def scalable() -> str:
    origin, unit = 8 + 66j, 80 + 0.98j
    p = line(knots("P", (0.001, 1.43), 12, origin, unit))
    r = line(knots("R", (0.252, 1.43), 12, origin, unit))
    card = 'x="8" y="8" width="112" height="106" rx="18"'
    return f"""\
<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128" viewBox="0 0 128 128">
  <linearGradient id="paper" x2="0" y2="1">
    <stop stop-color="#fff"/>
    <stop offset="1" stop-color="#e9eff7"/>
  </linearGradient>
  <clipPath id="card"><rect {card}/></clipPath>
  <rect x="7.5" y="14" width="113" height="106" rx="18.5" fill="#7f93b0"/>
  <rect {card} fill="url(#paper)"/>
  <g clip-path="url(#card)" fill="none" stroke-width="8" stroke-linecap="round">
    <path d="{p}V66Z" fill="#0068b4" fill-opacity=".2"/>
    <path d="M8 66h112" stroke="#9aa9c0" stroke-width="2"/>
    <path d="{r}" stroke="#d55e00"/>
    <path d="{p}" stroke="#0068b4"/>
  </g>
  <rect {card} fill="none" stroke="#1d2f55" stroke-opacity=".3"/>
</svg>
"""


def symbolic() -> str:
    origin, unit = 1 + 8.8j, 13.3 + 0.145j
    p = outline(knots("P", (0.001, 1.05), 48, origin, unit), 1)
    r = outline(knots("R", (0.275, 1.05), 48, origin, unit), 0.9)
    return f"""\
<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16" viewBox="0 0 16 16">
  <path d="{r}" fill="#2e3436" fill-opacity=".45"/>
  <path d="{p}" fill="#2e3436"/>
</svg>
"""


(FOLDER / "scalable/apps/org.conical.Explorer.svg").write_text(scalable())
(FOLDER / "symbolic/apps/org.conical.Explorer-symbolic.svg").write_text(symbolic())
