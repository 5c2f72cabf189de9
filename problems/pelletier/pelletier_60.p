%------------------------------------------------------------------------------
% File     : pelletier_60.p
% Domain   : Logic
% Problem  : A term named by a quantifier
% Refs     : Pelletier (1986), problem 60
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ![X]: (r(X,f(X)) <=> ?[Y]: ((![Z]: (r(Z,Y) => r(Z,f(X)))) & r(X,Y)))).
