%------------------------------------------------------------------------------
% File     : pelletier_58.p
% Domain   : Logic
% Problem  : Two functions with one value
% Refs     : Pelletier (1986), problem 58
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X,Y]: f(X) = g(Y)).
fof(goal, conjecture, ![X,Y]: f(f(X)) = f(g(Y))).
