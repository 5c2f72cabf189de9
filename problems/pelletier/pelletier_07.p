%------------------------------------------------------------------------------
% File     : pelletier_07.p
% Domain   : Logic
% Problem  : Excluded middle with three negations
% Refs     : Pelletier (1986), problem 7
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, p | ~~~p).
