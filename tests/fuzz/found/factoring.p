% Found: a false saturation, after leaving out factoring on purpose
% Run: --check --proof none --ticks 320000 -m 256 --strategy cut=off,by_age=1000
% Refutable
cnf(a0, negated_conjecture, ~p1(c1,c1) | ~p1(c1,X0)).
cnf(a15, hypothesis, p1(X0,c0) | p1(c1,X0)).
cnf(a18, axiom, p1(X1,X2) | ~p1(c1,c0)).
