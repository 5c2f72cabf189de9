%------------------------------------------------------------------------------
% File     : pelletier_43.p
% Domain   : Logic
% Problem  : Having the same members is symmetric
% Refs     : Pelletier (1986), problem 43
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X,Y]: (q(X,Y) <=> ![Z]: (f(Z,X) <=> f(Z,Y)))).
fof(goal, conjecture, ![X,Y]: (q(X,Y) <=> q(Y,X))).
