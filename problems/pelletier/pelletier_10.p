%------------------------------------------------------------------------------
% File     : pelletier_10.p
% Domain   : Logic
% Problem  : An equivalence from three premises
% Refs     : Pelletier (1986), problem 10
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, q => r).
fof(premise_2, axiom, r => (p & q)).
fof(premise_3, axiom, p => (q | r)).
fof(goal, conjecture, p <=> q).
