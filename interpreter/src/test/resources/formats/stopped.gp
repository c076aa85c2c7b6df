\\ rus values: read() this file in GP to get the vector data
x = 'x;
data = List();
listput(data, x^2 - 2*x + 2);
listput(data, x^2 - x + 2);
\\ incomplete: the search was stopped by limit after 2 solutions
print("Warning: data is incomplete: the search was stopped by limit after 2 solutions");
\\ If GP's stack has no room for the vector, data stays a list.
iferr(data = Vec(data), e, );
