\\ rus values: read() this file in GP to get the vector data
x = 'x;
sqrtm3 = quadgen(-12);
data = List();
listput(data, 7);
listput(data, "7");
listput(data, 1 + sqrtm3);
listput(data, [1, [2, 3]]);
listput(data, []);
listput(data, Map(Mat([[1, 2], x])));
listput(data, Map(Mat(["exact", "a\nb"])));
listput(data, "");
\\ If GP's stack has no room for the vector, data stays a list.
iferr(data = Vec(data), e, );
