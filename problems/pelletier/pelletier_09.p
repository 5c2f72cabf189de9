%------------------------------------------------------------------------------
% File     : pelletier_09.p
% Domain   : Logic
% Problem  : Three of the four clauses over two atoms
% Refs     : Pelletier (1986), problem 9
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ((p | q) & (~p | q) & (p | ~q)) => ~(~p | ~q)).
