% Unit equations: a ring in which x^5 = x is commutative.
% Status : Unsatisfiable
cnf(zero, axiom, add(zero,X) = X).
cnf(negative, axiom, add(minus(X),X) = zero).
cnf(add_commutes, axiom, add(X,Y) = add(Y,X)).
cnf(add_associates, axiom, add(add(X,Y),Z) = add(X,add(Y,Z))).
cnf(times_associates, axiom, times(times(X,Y),Z) = times(X,times(Y,Z))).
cnf(distributes_left, axiom, times(X,add(Y,Z)) = add(times(X,Y),times(X,Z))).
cnf(distributes_right, axiom, times(add(X,Y),Z) = add(times(X,Z),times(Y,Z))).
cnf(fifth_power, hypothesis, times(X,times(X,times(X,times(X,X)))) = X).
cnf(commutes, negated_conjecture, times(a,b) != times(b,a)).
