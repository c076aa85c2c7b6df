\\ rus values: read() this file in GP to get the vector data
x = 'x;
sqrt2 = quadgen(8);
true = 1; false = 0; none = 'none;
data = List();
listput(data, Map(Mat(["label", "2.2.a_ab"; "N1", 3; "P", x^2 + 2; "simple", true])));
listput(data, Map(Mat(["label", "=1+1"; "N1", -1180591620717411303424; "P", -x; "simple", false])));
listput(data, Map(Mat(["label", "café, \"7\""; "N1", 1/2; "P", x^2 - sqrt2*x; "simple", none])));
\\ If GP's stack has no room for the vector, data stays a list.
iferr(data = Vec(data), e, );
