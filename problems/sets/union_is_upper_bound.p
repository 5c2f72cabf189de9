%------------------------------------------------------------------------------
% File     : union_is_upper_bound.p
% Domain   : Set theory
% Problem  : A union includes both its parts
% Status   : Theorem
%------------------------------------------------------------------------------
include('set.ax').
fof(upper_bound, conjecture, ![A,B]: (subset(A,union(A,B)) & subset(B,union(A,B)))).
