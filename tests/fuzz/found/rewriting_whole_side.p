% Found: a false saturation, after dropping the side condition of rewriting on purpose
% Run: --check --proof none --ticks 320000 -m 256 --strategy default
% Refutable
cnf(a2, axiom, f1(f1(X0)) = c0).
cnf(a4, axiom, f1(X0) != X0).
