// rus values: load this file in Magma to get the list data
R<x> := PolynomialRing(Rationals());
data := [ R |
  x^4 - 2*x^3 + 4,
  -x^2 + 1180591620717411303424*x,
  1/2*x,
  R![5]
];
