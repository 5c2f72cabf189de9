% Found: a rejected certificate, after leaving out on purpose the superposition of a longer clause into the whole side of a unit
% Run: --certify --proof none --ticks 320000 -m 256 --strategy by_order=1,by_age=0,by_weight=0,by_goal=0
% Satisfiable
cnf(a0, axiom, f(X,b) = a | c = d).
cnf(a1, axiom, f(e,Y) = g | p).
cnf(a2, axiom, ~p | q).
cnf(a3, axiom, ~p | ~q).
