% Status : Satisfiable
% The successor function has infinite models only.
cnf(injective, axiom, s(X) != s(Y) | X = Y).
cnf(first, axiom, s(X) != zero).
