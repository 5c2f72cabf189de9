%------------------------------------------------------------------------------
% File     : pelletier_08.p
% Domain   : Logic
% Problem  : Peirce's law
% Refs     : Pelletier (1986), problem 8
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ((p => q) => p) => p).
