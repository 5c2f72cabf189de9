%------------------------------------------------------------------------------
% File     : pelletier_14.p
% Domain   : Logic
% Problem  : Equivalence as two clauses
% Refs     : Pelletier (1986), problem 14
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, (p <=> q) <=> ((q | ~p) & (~q | p))).
