%------------------------------------------------------------------------------
% File     : pelletier_24.p
% Domain   : Logic
% Problem  : Monadic premises, 1
% Refs     : Pelletier (1986), problem 24
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ~?[X]: (s(X) & q(X))).
fof(premise_2, axiom, ![X]: (p(X) => (q(X) | r(X)))).
fof(premise_3, axiom, (~?[X]: p(X)) => ?[X]: q(X)).
fof(premise_4, axiom, ![X]: ((q(X) | r(X)) => s(X))).
fof(goal, conjecture, ?[X]: (p(X) & r(X))).
