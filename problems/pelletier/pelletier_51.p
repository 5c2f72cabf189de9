%------------------------------------------------------------------------------
% File     : pelletier_51.p
% Domain   : Logic
% Problem  : A relation of one pair has one row
% Refs     : Pelletier (1986), problem 51
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ?[Z,W]: ![X,Y]: (f(X,Y) <=> (X = Z & Y = W))).
fof(goal, conjecture, ?[Z]: ![X]: ((?[W]: ![Y]: (f(X,Y) <=> Y = W)) <=> X = Z)).
