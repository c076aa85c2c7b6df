"""Random problems that Sage's WeilPolynomials can state."""

from dataclasses import dataclass
from math import isqrt, prod

from sage.all import ZZ
from sage.rings.polynomial.weil.weil_polynomials import WeilPolynomials

x = ZZ["x"].gen()
SMALL_Q = [1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 6, 7, 8, 9, 11, 13, 16, 25, 27, 49]
LARGE_Q = [101, 125, 256, 1009, 3**8, 65537, 10**6 + 3, 2**28]
MOST_WORK = 20_000


@dataclass
class SageProblem:
    degree: int
    q: int
    sign: int
    lead: list  # (value, modulus) from the top down
    squarefree: bool
    kind = "Sage"

    @property
    def text(self):
        lead = [[value, modulus] if modulus else value for value, modulus in self.lead]
        block = " { is_squarefree(P) }" if self.squarefree else ""
        return f"weil({self.degree}, {self.q}, sign = {self.sign}, lead = {lead}){block}"

    @property
    def solutions(self):
        lead = [(ZZ(value), ZZ(modulus)) for value, modulus in self.lead]
        members = WeilPolynomials(ZZ(self.degree), ZZ(self.q), sign=ZZ(self.sign), lead=lead)
        return [P.list()[::-1] for P in members if not self.squarefree or P.is_squarefree()]


def draw(generator):
    """Most problems take their residues from a product of Weil factors, so few are empty."""
    q = generator.choice(SMALL_Q if generator.random() < 0.8 else LARGE_Q)
    root, end = isqrt(q), isqrt(4 * q)
    sign = generator.choice([1, 1, -1])
    n = generator.randint(1, 10)
    if root * root == q and generator.random() < 0.4:
        planted = x + sign * root
    else:
        planted = x**0 if sign == 1 else x**2 - q
    lead = generator.choice([1, 1, 1, 1, 2, 3, 5, -1, -2])
    planted *= lead * x**2 + generator.randint(-abs(lead) * end, abs(lead) * end) * x + lead * q
    for _ in range(n - 1):
        planted *= x**2 + generator.randint(-end, end) * x + q
    residues = [int(c) for c in planted.list()[::-1][: n + 1]]
    if generator.random() < 0.15:
        residues[generator.randint(1, n)] += 1

    # Sage wants the fixed coefficients first, and then each modulus a multiple of the next.
    moduli = [0] + [1] * n
    widths = [abs(lead) * isqrt(q**k * 9 * n * n) // max(k, 1) for k in range(n + 1)]
    while generator.random() < 0.4 or MOST_WORK < prod(
        1 + width // modulus for width, modulus in zip(widths, moduli) if modulus
    ):
        if generator.random() < 0.1 and moduli.count(0) < n:
            moduli[moduli.count(0)] = 0
        else:
            depth, factor = generator.randint(1, n + n // 2), generator.choice([2, 2, 3, 5, 7])
            moduli = [m * factor if k <= depth else m for k, m in enumerate(moduli)]
    stated = [(r % m if m else r, m) for r, m in zip(residues, moduli) if m != 1]
    return SageProblem(int(planted.degree()), q, sign, stated, generator.random() < 0.15)
