%------------------------------------------------------------------------------
% File     : pelletier_18.p
% Domain   : Logic
% Problem  : The drinker
% Refs     : Pelletier (1986), problem 18
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ?[Y]: ![X]: (f(Y) => f(X))).
