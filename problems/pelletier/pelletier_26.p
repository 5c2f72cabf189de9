%------------------------------------------------------------------------------
% File     : pelletier_26.p
% Domain   : Logic
% Problem  : Monadic premises, 3
% Refs     : Pelletier (1986), problem 26
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, (?[X]: p(X)) <=> ?[X]: q(X)).
fof(premise_2, axiom, ![X,Y]: ((p(X) & q(Y)) => (r(X) <=> s(Y)))).
fof(goal, conjecture, (![X]: (p(X) => r(X))) <=> ![X]: (q(X) => s(X))).
