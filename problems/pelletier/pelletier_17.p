%------------------------------------------------------------------------------
% File     : pelletier_17.p
% Domain   : Logic
% Problem  : A nested implication as two clauses
% Refs     : Pelletier (1986), problem 17
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ((p & (q => r)) => s) <=> ((~p | q | s) & (~p | ~r | s))).
