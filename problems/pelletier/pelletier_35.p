%------------------------------------------------------------------------------
% File     : pelletier_35.p
% Domain   : Logic
% Problem  : The drinker, for pairs
% Refs     : Pelletier (1986), problem 35
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ?[X,Y]: (p(X,Y) => ![U,V]: p(U,V))).
