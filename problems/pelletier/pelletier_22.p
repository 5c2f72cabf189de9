%------------------------------------------------------------------------------
% File     : pelletier_22.p
% Domain   : Logic
% Problem  : A quantifier moves into an equivalence
% Refs     : Pelletier (1986), problem 22
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (![X]: (p <=> f(X))) => (p <=> ![X]: f(X))).
