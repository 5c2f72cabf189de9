%------------------------------------------------------------------------------
% File     : pelletier_28.p
% Domain   : Logic
% Problem  : Monadic premises, 5
% Refs     : Pelletier (1986), problem 28
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X]: (p(X) => ![Y]: q(Y))).
fof(premise_2, axiom, (![X]: (q(X) | r(X))) => ?[X]: (q(X) & s(X))).
fof(premise_3, axiom, (?[X]: s(X)) => ![X]: (f(X) => g(X))).
fof(goal, conjecture, ![X]: ((p(X) & f(X)) => g(X))).
