%------------------------------------------------------------------------------
% File     : pelletier_29.p
% Domain   : Logic
% Problem  : Two implications merge into one
% Refs     : Pelletier (1986), problem 29
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, (?[X]: f(X)) & ?[X]: g(X)).
fof(goal, conjecture,
    ((![X]: (f(X) => h(X))) & ![X]: (g(X) => j(X))) <=> ![X,Y]: ((f(X) & g(Y)) => (h(X) & j(Y)))).
