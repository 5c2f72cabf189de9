%------------------------------------------------------------------------------
% File     : pelletier_15.p
% Domain   : Logic
% Problem  : Implication as a clause
% Refs     : Pelletier (1986), problem 15
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (p => q) <=> (~p | q)).
