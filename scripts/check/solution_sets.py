"""Compares whole solution sets of rus with Sage's WeilPolynomials and with brute force.

Run it as scripts/check/sage.

The problems are seeded and random. One rus process answers all of them, each three times: a search
and a count with the default method, and a search with another method. The exit status is 1 if any
answer differs, in its members or in their order.
"""

import argparse
import json
import random
import subprocess
import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path

import brute_force
import sage_problems

LAUNCHER = Path(__file__).resolve().parents[2] / "rus"
PAPER_METHODS = [
    f'method = "{method}", sqrt = "{treatment}"'
    for method in ["root_finding", "power_sums"]
    for treatment in ["field", "approximate", "square"]
]
PRELUDE = """
fn show(found) {
  assert found.complete
  print([[str(c) for c in reverse(coeffs(P))] for P in found])
}
"""


def answers_of_rus(problems, generator):
    """For each problem: the default search, the count, the other options and their search."""
    lines, others = [PRELUDE], []
    for problem in problems:
        choices = ['method = "exact"'] + ([] if problem.kind == "disk" else PAPER_METHODS)
        others.append(generator.choice(choices))
        lines.append(f"show(search P in {problem.text})")
        lines.append(f"print(count P in {problem.text})")
        lines.append(f"show(search P in {problem.text} with ({others[-1]}))")
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder) / "problems.rus"
        script.write_text("\n".join(lines) + "\n")
        run = subprocess.run([LAUNCHER, script], stdout=subprocess.PIPE, text=True, check=False)
    printed = [json.loads(line) for line in run.stdout.splitlines()]
    if run.returncode != 0 or len(printed) != 3 * len(problems):
        sys.exit(f"rus failed after {len(printed) // 3} of {len(problems)} problems")
    return zip(printed[0::3], printed[1::3], others, printed[2::3])


def differences(expected, listed, count, other, listed_by_other):
    if count != len(expected):
        yield f"count gives {count}, not {len(expected)}"
    for name, found in [("search", listed), (f"search with ({other})", listed_by_other)]:
        if found != expected:
            ours, theirs = set(map(tuple, found)), set(map(tuple, expected))
            lacks, adds = sorted(theirs - ours), sorted(ours - theirs)
            yield (
                f"{name} lacks {len(lacks)} {lacks[:2]} and adds {len(adds)} {adds[:2]}"
                if ours != theirs
                else f"{name} has a repeat or the wrong order"
            )


def main():
    parser = argparse.ArgumentParser(prog="scripts/check/sage", description=__doc__.splitlines()[0])
    parser.add_argument("--sage", type=int, default=600, help="problems for Sage (600)")
    parser.add_argument("--brute", type=int, default=300, help="problems for brute force (300)")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    # Sage 9.5 sets this off in its own root isolation.
    warnings.filterwarnings("ignore", "non-integer arguments to randrange")

    generator = random.Random(options.seed)
    problems = distinct(sage_problems.draw, options.sage, generator)
    problems += distinct(brute_force.draw, options.brute, generator)
    totals = {}
    for problem, answers in zip(problems, answers_of_rus(problems, generator)):
        expected = [[str(c) for c in solution] for solution in sorted(problem.solutions)]
        faults = list(differences(expected, *answers))
        if faults:
            print(problem.text, *faults, sep="\n  ", flush=True)
        total = totals.setdefault(problem.kind, Counter())
        total.update(problems=1, solutions=len(expected))
        total.update(nonempty=int(bool(expected)), differ=int(bool(faults)))

    columns = ["problems", "nonempty", "solutions", "differ"]
    print(" " * 12 + "".join(f"{column:>11}" for column in columns))
    for kind, total in sorted(totals.items()):
        print(f"{kind:12}" + "".join(f"{total[column]:11}" for column in columns))
    return int(any(total["differ"] for total in totals.values()))


def distinct(draw, number, generator):
    problems = {}
    while len(problems) < number:
        problem = draw(generator)
        problems[problem.text] = problem
    return list(problems.values())


if __name__ == "__main__":
    sys.exit(main())
