%------------------------------------------------------------------------------
% File     : pelletier_12.p
% Domain   : Logic
% Problem  : Equivalence is associative
% Refs     : Pelletier (1986), problem 12
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ((p <=> q) <=> r) <=> (p <=> (q <=> r))).
