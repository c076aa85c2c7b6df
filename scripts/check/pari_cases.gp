\\ Prints seeded random cases with PARI's answers, as calls of the functions in pari_compare.rus.
\\ A polynomial is printed as the list of its coefficients, constant term first.

pick(v) = v[1 + random(#v)];
signed(n) = random(2*n + 1) - n;
FIELDS = [2, 3, 4, 5, 7, 8, 9, 16, 25, 27, 32, 49, 64, 81, 128, 243, 256, 625, 729, 101^2, 2^61 - 1, 2^70];

from_trace(Q, q) = numerator(x^poldegree(Q) * subst(Q, x, x + q/x));
on_circle(Q, q) = polsturm(polgraeffe(Q), [0, 4*q]) == poldegree(Q) && issquarefree(polgraeffe(Q));

\\ A Weil polynomial of degree 2g whose k-th trace coefficient is a multiple of step(k).
weil(g, q, step = k -> 1) =
{
  my(Q, r = sqrtint(4*q));
  for (try = 1, 200,
    Q = prod(i = 1, g, x - signed(1000 * r) / 1000);
    Q = x^g + sum(k = 1, g, my(m = step(k)); m * round(polcoef(Q, g - k) / m) * x^(g - k));
    if (on_circle(Q, q), return(from_trace(Q, q))));
  x^2 + q;
}

\\ Its roots are sqrt(q) times roots of unity.
supersingular(n, q) = my(f = polcyclo(n)); subst(q^poldegree(f) * subst(f, x, x/q), x, x^2);

\\ The minimal polynomial of a sum of k square roots; it splits into tiny factors modulo every prime.
swinnerton_dyer(k) =
{
  my(f = x);
  for (i = 1, k, f = polresultant(subst(f, x, x - y), y^2 - pick([-1, 1]) * prime(i), y));
  f;
}

random_factor(q) =
{
  my(kind = random(12));
  if (kind < 4, weil(1 + random(5), q),
      kind < 6, polcyclo(1 + random(70)),
      kind < 8, supersingular(1 + random(24), q),
      kind < 9, subst(swinnerton_dyer(1 + random(4)), x, x + signed(2)),
      kind < 10, subst(weil(1 + random(2), q), x, x^(2 + random(4))),
      my(d = 1 + random(8), h = 10^random(12)); (1 + random(h)) * x^d + sum(i = 0, d - 1, signed(h) * x^i));
}

random_product(top) =
{
  my(q = pick(FIELDS), P = random_factor(q), f);
  while (poldegree(P * (f = random_factor(q)^pick([1, 1, 1, 1, 2, 3]))) <= top, P *= f);
  P;
}

factor_case(P) =
{
  my(F = factor(P));
  print("check_factor(", Vecrev(P), ", ", vector(#F~, i, [Vecrev(F[i, 1] * sign(pollead(F[i, 1]))), F[i, 2]]), ")");
}

quadratic_case(P, d) =
{
  my(F = nffactor(y^2 - d, P), part(f, i) = apply(c -> polcoef(lift(c), i, y), Vecrev(f / pollead(f))));
  print("check_quadratic(", Vecrev(P), ", ", d, ", ", vector(#F~, i, [part(F[i, 1], 0), part(F[i, 1], 1), F[i, 2]]), ")");
}

\\ A polynomial that splits over Q(sqrt(d)).
random_norm(d) = my(n = 1 + random(5)); (x^n + sum(i = 0, n - 1, signed(9) * x^i))^2 - d * (1 + random(5) + sum(i = 1, n - 1, signed(3) * x^i))^2;

\\ The Honda-Tate exponent of an irreducible Weil polynomial, from the primes above p.
exponent_case(h, q) =
{
  my(p, a = isprimepower(q, &p), K = nfinit([h, [p]]), e = if (polsturm(h), 2, 1));
  foreach(idealprimedec(K, p), P, e = lcm(e, denominator(P.f * nfeltval(K, x, P) / a)));
  print("check_exponent(", Vecrev(h), ", ", q, ", ", e, ")");
}

\\ High powers of p in the coefficients give the clustered p-adic roots that are hard to separate.
exponent_cases() =
{
  my(q = pick([4, 8, 9, 16, 25, 27, 32, 64, 81, 256, 625, 729, 2^12, 3^8, 7^4, 101^2, (2^31 - 1)^2]));
  my(p, a = isprimepower(q, &p), slope = (1 + random(a)) / 2, P);
  P = if (random(8), weil(1 + random(6), q, k -> p^max(0, ceil(k * slope) - !random(6))), supersingular(1 + random(40), q));
  foreach(factor(P)[, 1], h, exponent_case(h, q));
}

invariants_case(P, Q) =
{
  my(F = factor(P), a = signed(30) / 7, b = a + random(40) / 3);
  my(inside = sum(i = 1, #F~, F[i, 2] * polsturm(F[i, 1], [a, b])));
  print("check_invariants(", Vecrev(P), ", ", Vecrev(Q), ", ", polresultant(P, Q), ", ", poldisc(P), ", ", a, ", ", b, ", ", inside, ")");
}

\\ The roots as exact multiples of 10^-60.
roots_case(P) =
{
  localprec(120);
  print("check_roots(", Vecrev(P), ", ", [round([real(z), imag(z)] * 10^60) | z <- polroots(P)], ")");
}

cases(count) =
{
  setrand(1);
  for (i = 1, count,
    factor_case(random_product(pick([10, 20, 40, 60, 120])));
    exponent_cases();
    exponent_cases();
    if (i % 3 == 0,
      my(d = pick([2, 3, 5, 6, 13, -1, -2, -3, -7]));
      quadratic_case(random_product(16) * random_norm(d), d);
      invariants_case(random_product(16), random_product(10));
      roots_case(random_product(20))));
}
