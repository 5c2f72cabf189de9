% Found: a false saturation, after forgetting the clauses simplified under assumptions on purpose
% Run: --check --proof none --ticks 320000 -m 256 --strategy split=new
% Refutable
fof(a5, axiom, ![X0]: (p1(X0) <=> p2(f1(c1),c3))).
fof(a6, axiom, ![X0,X1]: (p2(X0,X1) <=> ?[X2]: p4(c2,X2))).
fof(a9, axiom, p2(c1,c3) ~| ![X0]: (p1(c2) => p0(c2,X0))).
