%------------------------------------------------------------------------------
% File     : pelletier_25.p
% Domain   : Logic
% Problem  : Monadic premises, 2
% English  : The premises contradict each other.
% Refs     : Pelletier (1986), problem 25
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ?[X]: p(X)).
fof(premise_2, axiom, ![X]: (f(X) => (~g(X) & r(X)))).
fof(premise_3, axiom, ![X]: (p(X) => (g(X) & f(X)))).
fof(premise_4, axiom, (![X]: (p(X) => q(X))) | ?[X]: (p(X) & r(X))).
fof(goal, conjecture, ?[X]: (q(X) & p(X))).
