%------------------------------------------------------------------------------
% File     : pelletier_01.p
% Domain   : Logic
% Problem  : Contraposition
% Refs     : Pelletier (1986), problem 1
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (p => q) <=> (~q => ~p)).
