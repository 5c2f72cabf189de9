%------------------------------------------------------------------------------
% File     : pelletier_57.p
% Domain   : Logic
% Problem  : Transitivity over compound terms
% Refs     : Pelletier (1986), problem 57
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, r(f(a,b),f(b,c))).
fof(premise_2, axiom, r(f(b,c),f(a,c))).
fof(premise_3, axiom, ![X,Y,Z]: ((r(X,Y) & r(Y,Z)) => r(X,Z))).
fof(goal, conjecture, r(f(a,b),f(a,c))).
