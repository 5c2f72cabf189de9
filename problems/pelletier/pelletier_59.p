%------------------------------------------------------------------------------
% File     : pelletier_59.p
% Domain   : Logic
% Problem  : A predicate that alternates
% Refs     : Pelletier (1986), problem 59
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X]: (p(X) <=> ~p(f(X)))).
fof(goal, conjecture, ?[X]: (p(X) & ~p(f(X)))).
