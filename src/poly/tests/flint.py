"""Checks answers with FLINT, and times it.

Each input line is `operation;arguments...;answer`, with polynomials multiplied out. Fails at a wrong
line, or prints the seconds that FLINT needs for all the operations, at best of `runs`.
"""

import re
import sys
import time

from flint import fmpq_mpoly_ctx, fmpz_mpoly_ctx


def read(text, ring):
    terms = {}
    for term in re.findall(r"[+-]?[^+-]+", text.replace(" ", "")):
        coefficient, exponents = -1 if term[0] == "-" else 1, [0] * ring.nvars()
        for factor in term.lstrip("+-").split("*"):
            if factor.isdigit():
                coefficient *= int(factor)
            else:
                name, _, exponent = factor.partition("^")
                exponents[ring.variable_to_index(name)] += int(exponent or 1)
        terms[tuple(exponents)] = coefficient
    return ring.from_dict(terms)


def factor(poly):
    try:
        return poly.factor()[1]
    except OverflowError:  # python-flint cannot sort integer factors with long coefficients.
        return fmpq_mpoly_ctx.get(poly.context().names(), "lex").from_dict(poly.to_dict()).factor()[1]


def up_to_signs(factors):
    return sorted((str(f if f.leading_coefficient() > 0 else -f), int(power)) for f, power in factors)


# For each operation: its number of arguments, FLINT's answer, and whether the rest of the line agrees.
OPERATIONS = {
    "mul": (2, lambda a, b: a * b, lambda right, ours: ours == [right]),
    "div": (2, divmod, lambda right, ours: ours == ([right[0]] if right[1] == 0 else [])),
    "gcd": (2, lambda a, b: a.gcd(b), lambda right, ours: ours in ([right], [-right])),
    "resultant": (3, lambda a, b, var: a.resultant(b, str(var)), lambda right, ours: ours == [right]),
    "factor": (
        1,
        factor,
        lambda right, ours: up_to_signs(right) == up_to_signs(zip(ours[::2], map(str, ours[1::2]))),
    ),
}


def main(runs):
    calls = []
    for line in sys.stdin.read().splitlines():
        name, _, rest = line.partition(";")
        ring = fmpz_mpoly_ctx.get(tuple(sorted(set(re.findall(r"[a-z]\w*", rest)))) or ("x",), "lex")
        polys = [read(text, ring) for text in rest.split(";")]
        count, compute, agrees = OPERATIONS[name]
        if not agrees(compute(*polys[:count]), polys[count:]):
            sys.exit(f"FLINT disagrees: {line}")
        calls.append((compute, polys[:count]))
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        for compute, arguments in calls:
            compute(*arguments)
        times.append(time.perf_counter() - start)
    print(min(times))


main(int(sys.argv[1]))
