# rus values: load() this file in Sage to get the list data
K.<sqrt2> = QuadraticField(2)
R.<x> = K[]
data = [
  {"label": "2.2.a_ab", "N1": 3, "P": x^2 + 2, "simple": True},
  {"label": "=1+1", "N1": -1180591620717411303424, "P": -x, "simple": False},
  {"label": "café, \"7\"", "N1": 1/2, "P": x^2 - sqrt2*x, "simple": None},
]
