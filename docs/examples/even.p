cnf(zero, axiom, even(z)).
cnf(step, axiom, ~even(X) | even(s(s(X)))).
cnf(goal, negated_conjecture, ~even(s(s(s(s(z)))))).
