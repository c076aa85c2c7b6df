# rus values: load() this file in Sage to get the list data
# Each line holds one polynomial's coefficients, constant term first.
R.<x> = QQ[]
data = [R([QQ(c) for c in line.split()]) for line in """
2 -2 1
2 -1 1
""".strip().splitlines()]
# incomplete: the search was stopped by limit after 2 solutions
print("Warning: data is incomplete: the search was stopped by limit after 2 solutions")
