%------------------------------------------------------------------------------
% File     : pelletier_27.p
% Domain   : Logic
% Problem  : Monadic premises, 4
% Refs     : Pelletier (1986), problem 27
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ?[X]: (f(X) & ~g(X))).
fof(premise_2, axiom, ![X]: (f(X) => h(X))).
fof(premise_3, axiom, ![X]: ((j(X) & i(X)) => f(X))).
fof(premise_4, axiom, (?[X]: (h(X) & ~g(X))) => ![X]: (i(X) => ~h(X))).
fof(goal, conjecture, ![X]: (j(X) => ~i(X))).
