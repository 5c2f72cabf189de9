cnf(associativity, axiom, times(times(X,Y),Z) = times(X,times(Y,Z))).
cnf(left_identity, axiom, times(one,X) = X).
cnf(left_inverse, axiom, times(inverse(X),X) = one).
cnf(goal, negated_conjecture, times(inverse(a),times(a,b)) != b).
