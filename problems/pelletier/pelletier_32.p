%------------------------------------------------------------------------------
% File     : pelletier_32.p
% Domain   : Logic
% Problem  : Monadic premises, 8
% Refs     : Pelletier (1986), problem 32
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X]: ((f(X) & (g(X) | h(X))) => i(X))).
fof(premise_2, axiom, ![X]: ((i(X) & h(X)) => j(X))).
fof(premise_3, axiom, ![X]: (k(X) => h(X))).
fof(goal, conjecture, ![X]: ((f(X) & k(X)) => j(X))).
