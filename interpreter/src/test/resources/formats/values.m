// rus values: load this file in Magma to get the list data
K<sqrtm3> := QuadraticField(-3);
R<x> := PolynomialRing(K);
data := [*
  7,
  "7",
  1 + sqrtm3,
  [* 1, [* 2, 3 *] *],
  [*  *],
  [* <[* 1, 2 *], x> *],
  [* <"exact", "a\nb"> *],
  ""
*];
