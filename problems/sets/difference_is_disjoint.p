%------------------------------------------------------------------------------
% File     : difference_is_disjoint.p
% Domain   : Set theory
% Problem  : A difference misses what was taken away
% Status   : Theorem
%------------------------------------------------------------------------------
include('set.ax').
fof(disjoint, conjecture, ![A,B]: same(intersection(difference(A,B),B),empty)).
