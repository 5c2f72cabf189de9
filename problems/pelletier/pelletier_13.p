%------------------------------------------------------------------------------
% File     : pelletier_13.p
% Domain   : Logic
% Problem  : Disjunction distributes over conjunction
% Refs     : Pelletier (1986), problem 13
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (p | (q & r)) <=> ((p | q) & (p | r))).
