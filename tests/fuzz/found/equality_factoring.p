% Found: a false saturation, after leaving out equality factoring on purpose
% Run: --check --proof none --ticks 320000 -m 256 --strategy cut=off,variable_cost=3
% Refutable
cnf(a0, axiom, c0!=c1 | c2!=c0).
cnf(a1, axiom, c2=X2 | c0=c1).
cnf(a2, axiom, c2 = X0 | c0 = c2).
