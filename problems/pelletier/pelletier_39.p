%------------------------------------------------------------------------------
% File     : pelletier_39.p
% Domain   : Logic
% Problem  : Russell's paradox
% Refs     : Pelletier (1986), problem 39
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ~?[X]: ![Y]: (f(Y,X) <=> ~f(Y,Y))).
