%------------------------------------------------------------------------------
% File     : pelletier_02.p
% Domain   : Logic
% Problem  : Double negation
% Refs     : Pelletier (1986), problem 2
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ~~p <=> p).
