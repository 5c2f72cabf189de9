%------------------------------------------------------------------------------
% File     : pelletier_11.p
% Domain   : Logic
% Problem  : Equivalence is reflexive
% Refs     : Pelletier (1986), problem 11
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, p <=> p).
