%------------------------------------------------------------------------------
% File     : pelletier_56.p
% Domain   : Logic
% Problem  : Closure under a function, said in two ways
% Refs     : Pelletier (1986), problem 56
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (![X]: ((?[Y]: (p(Y) & X = f(Y))) => p(X))) <=> ![X]: (p(X) => p(f(X)))).
