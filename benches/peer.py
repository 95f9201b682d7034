"""The parts of the corpora benchmark that need Newclid (`pip install newclid py-yuclid`).

    peer.py falsify CORPUS OUT      write the problems with one point of each goal changed so that it is false
    peer.py yuclid CORPUS [COUNT]   run Yuclid with all its tables, and print "solved problems seconds"

Falsehood is judged on figures that Newclid draws, so it does not rest on wugeo.
"""

import itertools
import json
import random
import subprocess
import sys
import sysconfig
import time
from pathlib import Path

import numpy
from newclid.jgex.constructions import ALL_JGEX_CONSTRUCTIONS
from newclid.jgex.errors import JGEXConstructionError
from newclid.jgex.formulation import JGEXFormulation
from newclid.jgex.geometries import reduce_intersection
from newclid.jgex.problem_builder import JGEXProblemBuilder
from newclid.jgex.sketch import sketch

DEFINITIONS = {definition.name.value: definition for definition in ALL_JGEX_CONSTRUCTIONS}
FIGURES = 24  # enough to meet each way of choosing among a few intersections
MARGIN = 1e-6


def problems(path):
    lines = [line.strip() for line in Path(path).read_text().splitlines() if line.strip()]
    return [(name, *(part.strip() for part in body.split("?"))) for name, body in zip(lines[::2], lines[1::2])]


def in_newclid_dialect(givens):
    clauses = []
    for clause in givens.split(";"):
        left, right = clause.split("=")
        new = [point.split("@")[0] for point in left.split()]
        calls = []
        for call in right.split(","):
            name, *words = call.replace("eq_trapezoid", "iso_trapezoid").split()
            inputs = [word for word in words if word not in new]
            if name == "s_angle":
                words = [*inputs[:2], *new, f"{int(inputs[2]) % 180}o"]
            elif len(inputs) == len(words) or name in ("parallelogram", "square"):
                words = new + inputs
            calls.append(" ".join([name, *words]))
        clauses.append(f"{left.strip()} = {', '.join(calls)}")
    return "; ".join(clauses)


def figures_of(givens):
    """Figures from Newclid's sketches. Its builder is far slower, as it insists on handsome ones."""
    clauses = JGEXFormulation.from_text(in_newclid_dialect(givens)).clauses
    rng = numpy.random.default_rng(1)
    for _ in range(100 * FIGURES):
        figure = {}
        try:
            for clause in clauses:
                shapes = []
                for call in clause.constructions:
                    definition = DEFINITIONS[call.name]
                    given = dict(zip(definition.args, call.args))
                    for step in definition.sketches:
                        shapes += sketch(step.name, tuple(figure.get(given[a], given[a]) for a in step.args), rng)
                names = [point.split("@")[0] for point in clause.points]
                figure.update(zip(names, reduce_intersection(shapes, list(figure.values()), rng)))
        except JGEXConstructionError:
            continue
        yield {name: complex(point.x, point.y) for name, point in figure.items()}


def defect(predicate, points):
    """How far the goal is from holding, on a scale of 1. Division by zero means that it is degenerate."""
    sides = [b - a for a, b in zip(points[::2], points[1::2])]

    def sine(turn):
        return abs(turn.imag) / abs(turn)

    match predicate, points:
        case "coll", [a, b, c]:
            return sine((b - a) / (c - a))
        case "cyclic", [a, b, c, d]:
            return sine((a - c) * (b - d) / ((a - d) * (b - c)))
        case "midp", [m, a, b]:
            return abs((a + b - 2 * m) / (a - b))
        case "para", _:
            return sine(sides[0] / sides[1])
        case "perp", _:
            return sine(1j * sides[0] / sides[1])
        case "cong", _:
            return abs(abs(sides[0] / sides[1]) - 1)
        case "eqangle", _:
            return sine(sides[0] * sides[3] / (sides[1] * sides[2]))
        case "eqratio", _:
            return abs(abs(sides[0] * sides[3] / (sides[1] * sides[2])) - 1)
        case "simtri" | "contri", [a, b, c, p, q, r]:
            return abs(abs((c - a) * (q - p) / ((b - a) * (r - p))) - 1)
    raise ValueError(f"no numerical test for {predicate}")


def is_false(predicate, names, figures):
    if any(first == second for first, second in zip(names[::2], names[1::2])):
        return False
    try:
        return all(defect(predicate, [figure[name] for name in names]) > MARGIN for figure in figures)
    except ZeroDivisionError:
        return False


def falsified(givens, goal):
    figures = list(itertools.islice(figures_of(givens), FIGURES))
    predicate, *names = goal.split()
    changes = [names[:place] + [point] + names[place + 1 :] for place in range(len(names)) for point in figures[0]]
    random.Random(goal).shuffle(changes)
    # A point that the goal does not name yet keeps it from degenerating.
    changes.sort(key=lambda changed: -len(set(changed)))
    return " ".join([predicate, *next(changed for changed in changes if is_false(predicate, changed, figures))])


def falsify(corpus, out):
    Path(out).write_text("".join(f"{name}\n{givens} ? {falsified(givens, goal)}\n" for name, givens, goal in problems(corpus)))


def yuclid(corpus, count=None):
    from py_yuclid.yuclid_adapter import _write_yuclid_setup

    # The binary itself, as a launcher on the PATH would add its own time.
    command = [Path(sysconfig.get_path("scripts")) / "yuclid", "--mode", "ddar", "--use-json", "--log-level", "fatal"]
    chosen = problems(corpus)[: count and int(count)]
    solved, seconds = 0, 0.0
    for name, givens, goal in chosen:
        try:
            problem = JGEXFormulation.from_text(f"{in_newclid_dialect(givens)} ? {goal}")
            setup = "\n".join(_write_yuclid_setup(JGEXProblemBuilder(rng=1, problem=problem).build(1000)))
        except ValueError:
            print(f"Newclid draws no figure for {name}", file=sys.stderr)
            continue
        start = time.perf_counter()
        run = subprocess.run(command, input=setup, capture_output=True, text=True)
        seconds += time.perf_counter() - start
        solved += run.returncode == 0 and json.loads(run.stdout)["status"] == "solved"
    print(solved, len(chosen), seconds)


if __name__ == "__main__":
    {"falsify": falsify, "yuclid": yuclid}[sys.argv[1]](*sys.argv[2:])
