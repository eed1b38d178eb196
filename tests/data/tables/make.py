"""Tables as mpmath, NumPy and pandas write them. The other scripts start from points.csv."""

import mpmath
import numpy
import pandas

# Even orders above x = 1, so that every tool's convention is ours.
POINTS = [(1.5, 2, 8.0), (2.0, 2, 8.0), (2.5, 0, 0.5), (0.5, 3, 1.25), (3.0, 4, 2.5)]
NAMES = ["x", "m", "tau", "P"]


def conical_p(x: float, m: float, tau: float) -> mpmath.mpc:
    return mpmath.legenp(mpmath.mpc(-0.5, tau), m, x, type=3 if x > 1 else 2)


def write(name: str, lines: list[str]) -> None:
    with open(name, "w", encoding="utf-8") as file:
        file.write("\n".join(lines) + "\n")


mpmath.mp.dps = 30
rows = [(*point, conical_p(*point)) for point in POINTS]
real = [(x, m, tau, float(p.real)) for x, m, tau, p in rows]
python = [(x, m, tau, complex(p)) for x, m, tau, p in rows]

write("mpmath-print.txt", [" ".join(map(str, row)) for row in rows])
write("mpmath-repr.txt", [repr(row) for row in rows])
write("python-complex.csv", [",".join(map(str, row)) for row in python] + ["Done in 0.31 s"])
write("python-list.txt", [repr(real)])
write("python-hex.txt", [" ".join(float(cell).hex() for cell in row) for row in real])

numpy.savetxt("numpy-savetxt.txt", real, header="1:x 2:m 3:tau 4:P")
numpy.savetxt("numpy-complex.txt", python)
write("numpy-print.txt", [numpy.array2string(numpy.array(real), precision=17, max_line_width=200)])
write("numpy-repr.txt", [numpy.array_repr(numpy.array(real), precision=17, max_line_width=200)])

frame = pandas.DataFrame(real, columns=NAMES)
frame.to_csv("points.csv", index=False)
frame.to_csv("pandas-index.csv")
frame.assign(**{"a note\nof two lines": "first\nsecond"}).to_csv("pandas-two-lines.csv")
pandas.DataFrame(python, columns=NAMES).to_csv("pandas-complex.csv", index=False)
pandas.DataFrame(real).to_csv("pandas-unnamed.csv", index=False)
pandas.DataFrame(real).to_csv("pandas-unnamed-index.csv")
write("pandas-string.txt", [frame.to_string(float_format=repr)])
write("pandas-named-index.txt", [frame.rename_axis("run").to_string(float_format=repr)])
write("pandas-unnamed-string.txt", [pandas.DataFrame(real).to_string(float_format=repr)])
titled = frame.set_axis(["$x$", "$m$", r"$\tau$", r"$P^m_{-1/2+i\tau}(x)$"], axis="columns")
write("pandas-latex.txt", [titled.to_latex(index=False, escape=False, float_format=repr)])
