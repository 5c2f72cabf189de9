% Found: a false saturation, after leaving out superposition from a variable on purpose
% Run: --check --proof none --ticks 320000 -m 256 --strategy default
% Refutable
cnf(a0, negated_conjecture, ~p1(c1,f1(c0))).
cnf(a2, axiom, c0=X1).
cnf(a9, axiom, p1(c1,c1)).
