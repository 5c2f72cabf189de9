%------------------------------------------------------------------------------
% File     : pelletier_44.p
% Domain   : Logic
% Problem  : Relational premises, 1
% Refs     : Pelletier (1986), problem 44
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X]: (f(X) => ((?[Y]: (g(Y) & h(X,Y))) & ?[Y]: (g(Y) & ~h(X,Y))))).
fof(premise_2, axiom, ?[X]: (j(X) & ![Y]: (g(Y) => h(X,Y)))).
fof(goal, conjecture, ?[X]: (j(X) & ~f(X))).
