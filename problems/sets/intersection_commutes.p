%------------------------------------------------------------------------------
% File     : intersection_commutes.p
% Domain   : Set theory
% Problem  : Intersection is commutative
% Status   : Theorem
%------------------------------------------------------------------------------
include('set.ax').
fof(commutes, conjecture, ![A,B]: same(intersection(A,B),intersection(B,A))).
