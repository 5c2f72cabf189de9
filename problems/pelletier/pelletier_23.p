%------------------------------------------------------------------------------
% File     : pelletier_23.p
% Domain   : Logic
% Problem  : A quantifier moves into a disjunction
% Refs     : Pelletier (1986), problem 23
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (![X]: (p | f(X))) <=> (p | ![X]: f(X))).
