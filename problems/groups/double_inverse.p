%------------------------------------------------------------------------------
% File     : double_inverse.p
% Domain   : Group theory
% Problem  : Inversion is an involution
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('group.ax').
cnf(goal, negated_conjecture, inverse(inverse(a)) != a).
