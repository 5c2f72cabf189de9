%------------------------------------------------------------------------------
% File     : fixed_point_combinator.p
% Domain   : Logical calculi
% Problem  : With B and M, every combinator has a fixed point
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
cnf(b, axiom, apply(apply(apply(b,X),Y),Z) = apply(X,apply(Y,Z))).
cnf(m, axiom, apply(m,X) = apply(X,X)).
cnf(goal, negated_conjecture, apply(f,X) != X).
