% Unit equations: every Robbins algebra satisfies Huntington's equation.
% Status : Unsatisfiable
cnf(commutes, axiom, or(X,Y) = or(Y,X)).
cnf(associates, axiom, or(or(X,Y),Z) = or(X,or(Y,Z))).
cnf(robbins, axiom, not(or(not(or(X,Y)),not(or(X,not(Y))))) = X).
cnf(huntington, negated_conjecture, or(not(or(not(a),b)),not(or(not(a),not(b)))) != a).
