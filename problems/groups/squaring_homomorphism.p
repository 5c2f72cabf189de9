%------------------------------------------------------------------------------
% File     : squaring_homomorphism.p
% Domain   : Group theory
% Problem  : If squaring is a homomorphism, the group is commutative
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('group.ax').
cnf(squares, hypothesis, times(times(X,Y),times(X,Y)) = times(times(X,X),times(Y,Y))).
cnf(goal, negated_conjecture, times(a,b) != times(b,a)).
