%------------------------------------------------------------------------------
% File     : pelletier_30.p
% Domain   : Logic
% Problem  : Monadic premises, 6
% Refs     : Pelletier (1986), problem 30
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X]: ((f(X) | g(X)) => ~h(X))).
fof(premise_2, axiom, ![X]: ((g(X) => ~i(X)) => (f(X) & h(X)))).
fof(goal, conjecture, ![X]: i(X)).
