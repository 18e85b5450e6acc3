"""A small PDF set, whose files the tests vary."""

import math

XS = [math.exp(-0.25 * i) for i in range(48, -1, -1)]
QS = [[2, 3, 4.5], [4.5, 10, 30, 91.1876, 300, 1000]]
FLAVOURS = [-5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 21]
INFO = """SetDesc: "a toy"
Format: lhagrid1
NumMembers: 1
Particle: 2212
Flavors: [-5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 21]
OrderQCD: 2
ErrorType: hessian
MZ: 91.1876
MCharm: 1.4
MBottom: 4.5
MTop: 1e10
AlphaS_MZ: 0.118
AlphaS_OrderQCD: 2
AlphaS_Type: ipol
AlphaS_Qs: [2, 3, 4.5, 4.5, 10, 30, 91.1876, 300, 1000]
AlphaS_Vals: [0.30, 0.254, 0.219, 0.219, 0.178, 0.142, 0.118, 0.100, 0.0868]
"""
POINT = "ggh --masses heavy --order nlo --pdf"


def xf(parton, x, q):
    """Linear in both logarithms, which the interpolation then gives exactly."""
    return -(parton + 7) * math.log(x) * math.log(q)


def grid(flavours=FLAVOURS, number="{:.14e}".format, header="", scale=1.0, power=0):
    lines = [f"PdfType: central\nFormat: lhagrid1\n{header}---"]
    for qs in QS:
        lines += [" ".join(map(number, XS)), " ".join(map(number, qs))]
        lines.append(" ".join(map(str, flavours)))
        lines += [
            " ".join(number(scale * xf(f, x, q) / x**power) for f in flavours)
            for x in XS
            for q in qs
        ]
        lines.append("---")
    return "\n".join(lines) + "\n"


def write_set(folder, info=INFO, *members):
    """The set takes the name of its folder."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{folder.name}.info").write_bytes(info.encode())
    for index, text in enumerate(members or [grid()]):
        (folder / f"{folder.name}_{index:04}.dat").write_bytes(text.encode())
    return folder
