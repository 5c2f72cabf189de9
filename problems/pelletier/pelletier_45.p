%------------------------------------------------------------------------------
% File     : pelletier_45.p
% Domain   : Logic
% Problem  : Relational premises, 2
% Refs     : Pelletier (1986), problem 45
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom,
    ![X]: ((f(X) & ![Y]: ((g(Y) & h(X,Y)) => j(X,Y))) => ![Y]: ((g(Y) & h(X,Y)) => k(Y)))).
fof(premise_2, axiom, ~?[Y]: (l(Y) & k(Y))).
fof(premise_3, axiom, ?[X]: (f(X) & (![Y]: (h(X,Y) => l(Y))) & ![Y]: ((g(Y) & h(X,Y)) => j(X,Y)))).
fof(goal, conjecture, ?[X]: (f(X) & ~?[Y]: (g(Y) & h(X,Y)))).
