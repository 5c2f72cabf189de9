%------------------------------------------------------------------------------
% File     : right_identity.p
% Domain   : Group theory
% Problem  : A left identity is a right identity
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('group.ax').
cnf(goal, negated_conjecture, times(a,one) != a).
