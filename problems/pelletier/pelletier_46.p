%------------------------------------------------------------------------------
% File     : pelletier_46.p
% Domain   : Logic
% Problem  : Induction from a least counterexample
% Refs     : Pelletier (1986), problem 46
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X]: ((f(X) & ![Y]: ((f(Y) & h(Y,X)) => g(Y))) => g(X))).
fof(premise_2, axiom,
    (?[X]: (f(X) & ~g(X))) => ?[X]: (f(X) & ~g(X) & ![Y]: ((f(Y) & ~g(Y)) => j(X,Y)))).
fof(premise_3, axiom, ![X,Y]: ((f(X) & f(Y) & h(X,Y)) => ~j(Y,X))).
fof(goal, conjecture, ![X]: (f(X) => g(X))).
