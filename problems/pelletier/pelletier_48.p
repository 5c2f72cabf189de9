%------------------------------------------------------------------------------
% File     : pelletier_48.p
% Domain   : Logic
% Problem  : Disjunctions of equations
% Refs     : Pelletier (1986), problem 48
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, a = b | c = d).
fof(premise_2, axiom, a = c | b = d).
fof(goal, conjecture, a = d | b = c).
