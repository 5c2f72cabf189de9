%------------------------------------------------------------------------------
% File     : exponent_two.p
% Domain   : Group theory
% Problem  : A group of exponent 2 is commutative
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('group.ax').
cnf(square, hypothesis, times(X,X) = one).
cnf(goal, negated_conjecture, times(a,b) != times(b,a)).
