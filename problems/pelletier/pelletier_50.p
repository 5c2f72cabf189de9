%------------------------------------------------------------------------------
% File     : pelletier_50.p
% Domain   : Logic
% Problem  : Some row of a relation is full
% Refs     : Pelletier (1986), problem 50
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (![X]: (f(a,X) | ![Y]: f(X,Y))) => ?[X]: ![Y]: f(X,Y)).
