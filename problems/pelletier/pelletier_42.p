%------------------------------------------------------------------------------
% File     : pelletier_42.p
% Domain   : Logic
% Problem  : The non-circular sets form no set
% Refs     : Pelletier (1986), problem 42
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ~?[Y]: ![X]: (f(X,Y) <=> ~?[Z]: (f(X,Z) & f(Z,X)))).
