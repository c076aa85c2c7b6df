# rus values: load() this file in Sage to get the list data
R.<x> = QQ[]
data = [
  x^4 - 2*x^3 + 4,
  -x^2 + 1180591620717411303424*x,
  1/2*x,
  R([5]),
]
