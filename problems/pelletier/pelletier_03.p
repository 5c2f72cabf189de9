%------------------------------------------------------------------------------
% File     : pelletier_03.p
% Domain   : Logic
% Problem  : A failed implication gives its converse
% Refs     : Pelletier (1986), problem 3
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ~(p => q) => (q => p)).
