%------------------------------------------------------------------------------
% File     : pelletier_06.p
% Domain   : Logic
% Problem  : Excluded middle
% Refs     : Pelletier (1986), problem 6
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, p | ~p).
