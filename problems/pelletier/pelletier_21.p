%------------------------------------------------------------------------------
% File     : pelletier_21.p
% Domain   : Logic
% Problem  : Two witnesses for an equivalence
% Refs     : Pelletier (1986), problem 21
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ?[X]: (p => f(X))).
fof(premise_2, axiom, ?[X]: (f(X) => p)).
fof(goal, conjecture, ?[X]: (p <=> f(X))).
