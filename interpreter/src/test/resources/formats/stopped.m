// rus values: load this file in Magma to get the list data
R<x> := PolynomialRing(Rationals());
data := [ R |
  x^2 - 2*x + 2,
  x^2 - x + 2
];
// incomplete: the search was stopped by limit after 2 solutions
print "Warning: data is incomplete: the search was stopped by limit after 2 solutions";
