%------------------------------------------------------------------------------
% File     : pelletier_16.p
% Domain   : Logic
% Problem  : One of two converse implications holds
% Refs     : Pelletier (1986), problem 16
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (p => q) | (q => p)).
