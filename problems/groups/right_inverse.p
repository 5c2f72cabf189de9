%------------------------------------------------------------------------------
% File     : right_inverse.p
% Domain   : Group theory
% Problem  : A left inverse is a right inverse
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('group.ax').
cnf(goal, negated_conjecture, times(a,inverse(a)) != one).
