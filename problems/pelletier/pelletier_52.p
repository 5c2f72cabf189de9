%------------------------------------------------------------------------------
% File     : pelletier_52.p
% Domain   : Logic
% Problem  : A relation of one pair has one column
% Refs     : Pelletier (1986), problem 52
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ?[Z,W]: ![X,Y]: (f(X,Y) <=> (X = Z & Y = W))).
fof(goal, conjecture, ?[W]: ![Y]: ((?[Z]: ![X]: (f(X,Y) <=> X = Z)) <=> Y = W)).
