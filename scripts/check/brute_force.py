"""Random problems that Sage cannot state, solved by testing every polynomial in a box.

The box is |a_k| <= |a_0| * binomial(d, k) * radius^k, and each test is exact. Neither uses a tree,
a derivative or a power sum of an unfinished polynomial.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from math import prod

from sage.all import AA, QQ, ZZ, binomial, pari

RING = QQ["x"]
x = RING.gen()
LARGEST_BOX = 3000

# Whether every root of f is real and in [a, b].
ALL_BETWEEN = pari("(f, a, b) -> my(g = f / gcd(f, f')); polsturm(g, [a, b]) == poldegree(g)")
# |z|^2 = q exactly when (z + q/z)^2 is real and in [0, 4q].
TRACE_SQUARES = pari("(P, q) -> my(z = Mod(x, P)); charpoly((z + q / z)^2)")
# Each |z|^2 is a product of two roots, and no such product exceeds the largest of them.
IN_DISK = pari(
    "(P, q) -> my(f = P / x^valuation(P, x), d = poldegree(f), g);"
    "if(d == 0, return(1));"
    "g = polresultant(subst(f, x, y), y^d * subst(f, x, x / y), y);"
    "g /= gcd(g, g'); polsturm(g, [q, oo]) == (subst(g, x, q) == 0)"
)


@dataclass
class Circle:
    degree: int
    q: object
    signs: list
    denominator: int
    kind = "circle"

    @property
    def text(self):
        sign = self.signs[0] if len(self.signs) == 1 else "none"
        return f"circle({self.degree}, {self.q}, sign = {sign}, denominator = {self.denominator})"

    @property
    def free(self):
        return self.degree // 2

    @property
    def radius(self):
        return AA(self.q).sqrt()

    @cached_property
    def mirrors(self):
        """For each sign, the ratios a_(d-k) / a_k that the functional equation gives."""
        d, q = self.degree, self.q
        if d % 2 == 1 and not q.is_square():
            return []
        unit = q.sqrt() if d % 2 == 1 else 1
        return [[sign * unit * q ** (d // 2 - k) for k in range(d // 2 + 1)] for sign in self.signs]

    def members(self, top):
        d, q = self.degree, self.q
        for ratios in self.mirrors:
            lower = [ratio * a for ratio, a in zip(ratios, top)]
            if d % 2 == 0 and lower.pop() != top[-1]:
                continue
            whole = list(top) + lower[::-1]
            if all((c * self.denominator).is_integer() for c in lower):
                if ALL_BETWEEN(TRACE_SQUARES(pari(whole).Pol(), q), 0, 4 * q):
                    yield whole


@dataclass
class RealRooted:
    degree: int
    ends: list  # each is (a, b, d) for a + b*sqrt(d)
    kind = "real_rooted"
    denominator = 1

    def __post_init__(self):
        self.free = self.degree
        self.low, self.high = [a + b * AA(d).sqrt() for a, b, d in self.ends]
        self.radius = max(abs(self.low), abs(self.high))
        self.outer = ((self.low * 64).floor() / 64, (self.high * 64).ceil() / 64)
        self.inner = ((self.low * 64).ceil() / 64, (self.high * 64).floor() / 64)

    @property
    def text(self):
        low, high = [f"{a} + {b} * sqrt({d})" for a, b, d in self.ends]
        return f"real_rooted({self.degree}, {low}, {high})"

    def members(self, whole):
        P = pari(whole).Pol()
        if ALL_BETWEEN(P, *self.outer) and (
            ALL_BETWEEN(P, *self.inner)
            or all(self.low <= root <= self.high for root, _ in RING(P).roots(AA))
        ):
            yield list(whole)


@dataclass
class Disk:
    degree: int
    q: object
    kind = "disk"
    denominator = 1

    def __post_init__(self):
        self.free, self.radius = self.degree, AA(self.q).sqrt()
        self.text = f"disk({self.degree}, {self.q})"

    def members(self, whole):
        if IN_DISK(pari(whole).Pol(), self.q):
            yield list(whole)


@dataclass
class BoxProblem:
    family: object
    leads: list
    congruences: dict  # k -> (residue, modulus) for denominator * a_k
    conditions: list  # (rus text, predicate on a polynomial)

    @property
    def kind(self):
        return self.family.kind

    @property
    def text(self):
        d, scale = self.family.degree, self.family.denominator
        lines = [f"{self.leads[0]} <= {scale} * lead(P) <= {self.leads[-1]}"]
        lines += [f"{scale} * P[{d - k}] == {r} mod {m}" for k, (r, m) in self.congruences.items()]
        lines += [text for text, _ in self.conditions]
        return f"{self.family.text} {{ {'; '.join(lines)} }}"

    def box(self, lead):
        """For each k from 1 up, the values of denominator * a_k."""
        sides = []
        for k in range(1, self.family.free + 1):
            size = (abs(lead) * binomial(self.family.degree, k) * self.family.radius**k).floor()
            residue, modulus = self.congruences.get(k, (0, 1))
            sides.append(
                range(-size + (residue + size) % modulus, size + 1, modulus) if modulus else [residue]
            )
        return sides

    @cached_property
    def solutions(self):
        scale = ZZ(self.family.denominator)
        return [
            whole
            for lead in self.leads
            if lead != 0
            for rest in product(*self.box(lead))
            for whole in self.family.members([c / scale for c in (lead, *rest)])
            if self.meets_conditions(whole)
        ]

    def meets_conditions(self, whole):
        scale = self.family.denominator
        return all(
            ZZ(m).divides(ZZ(scale * whole[k] - r)) for k, (r, m) in self.congruences.items()
        ) and all(holds(RING(whole[::-1])) for _, holds in self.conditions)


def draw_family(kind, generator):
    """A family, and a lead with which it has members."""
    if kind == "circle":
        q = QQ(generator.choice([1, 1, 1, 2, 3, 4, 5, 9, "1/2", "1/3", "1/4", "3/2", "4/9", "9/4"]))
        degree = draw_degree(generator, 9) if q.is_square() else generator.choice([2, 3, 4, 4, 6, 6, 8])
        signs = generator.choice([[1], [-1], [1, -1], [1, -1]])
        lead = q.denominator() ** ((degree + 1) // 2)
        return Circle(degree, q, signs, generator.choice([1, 1, 1, 2, 3])), lead
    if kind == "disk":
        q = QQ(generator.choice([1, 1, 2, 3, 4, "1/2", "3/2"]))
        return Disk(draw_degree(generator, 4), q), 1
    radicand = generator.choice([1, 1, 2, 3, 5])
    centre, reach = QQ(generator.randint(-2, 2)) / 2, QQ(generator.randint(1, 4)) / 2
    low = generator.choice([(centre, -reach, radicand), (centre - generator.randint(0, 2), 0, 1)])
    return RealRooted(draw_degree(generator, 5), [low, (centre, reach, radicand)]), 1


def draw_condition(generator):
    a, m, k = generator.randint(-2, 2), generator.randint(2, 5), generator.randint(1, 4)
    return generator.choice(
        [
            ("is_squarefree(P)", lambda P: P.is_squarefree()),
            (
                "not has_cyclotomic_factor(P)",
                lambda P: not any(f.monic().is_cyclotomic() for f, _ in P.factor()),
            ),
            (f"P({a}) > {k}", lambda P: P(a) > k),
            (f"P({a}) == {k} mod {m}", lambda P: (P(a) - k) / m in ZZ),
            (f"P[1] + 2 * P[0] != {a} mod {m}", lambda P: (P[1] + 2 * P[0] - a) / m not in ZZ),
            (f"power_sum(P, {k}) <= {a}", lambda P: QQ(pari(P).polsym(k)[k]) <= a),
            (f"P % (x - {a}) == 0", lambda P: P(a) == 0),
            (f"P % (x^2 + {k}) == 0", lambda P: P % (x**2 + k) == 0),
        ]
    )


def draw(generator):
    """Most random problems are empty, and only a few of those are kept."""
    kind = generator.choice(["circle", "circle", "real_rooted", "disk"])
    while True:
        problem = draw_problem(kind, generator)
        if generator.random() < 0.1 or problem.solutions:
            return problem


def draw_degree(generator, most):
    return max(generator.randint(1, most), generator.randint(1, most))


def draw_problem(kind, generator):
    """The moduli need not divide one another, and may fall on either half of the polynomial."""
    while True:
        family, unit = draw_family(kind, generator)
        lead = unit * generator.choice([1, 1, 1, 2, 3, -1, -2])
        leads = range(lead - generator.choice([0, 0, 0, 1, 3]), lead + 1)
        conditions = [draw_condition(generator) for _ in range(generator.choice([0, 0, 1, 1, 2]))]
        problem = BoxProblem(family, leads, {}, conditions)
        for _ in range(family.degree + 2):
            size = sum(prod(map(len, problem.box(lead))) for lead in leads)
            if size <= LARGEST_BOX and generator.random() < 0.6:
                return problem
            problem.congruences[generator.randint(1, family.degree)] = (
                generator.choice([0, 0, generator.randint(-3, 3)]),
                generator.choice([0, 2, 2, 3, 3, 4, 5, 7]),
            )
