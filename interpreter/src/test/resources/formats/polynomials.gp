\\ rus values: read() this file in GP to get the vector data
x = 'x;
data = List();
listput(data, x^4 - 2*x^3 + 4);
listput(data, -x^2 + 1180591620717411303424*x);
listput(data, 1/2*x);
listput(data, Polrev([5]));
\\ If GP's stack has no room for the vector, data stays a list.
iferr(data = Vec(data), e, );
