%------------------------------------------------------------------------------
% File     : pelletier_05.p
% Domain   : Logic
% Problem  : A disjunct moves out of an implication
% Refs     : Pelletier (1986), problem 5
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ((p | q) => (p | r)) => (p | (q => r))).
