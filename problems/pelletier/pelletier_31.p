%------------------------------------------------------------------------------
% File     : pelletier_31.p
% Domain   : Logic
% Problem  : Monadic premises, 7
% Refs     : Pelletier (1986), problem 31
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ~?[X]: (f(X) & (g(X) | h(X)))).
fof(premise_2, axiom, ?[X]: (i(X) & f(X))).
fof(premise_3, axiom, ![X]: (~h(X) => j(X))).
fof(goal, conjecture, ?[X]: (i(X) & j(X))).
