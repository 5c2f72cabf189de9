%------------------------------------------------------------------------------
% File     : power_set_monotone.p
% Domain   : Set theory
% Problem  : The power set is monotone
% Status   : Theorem
%------------------------------------------------------------------------------
include('set.ax').
fof(monotone, conjecture, ![A,B]: (subset(A,B) => subset(power_set(A),power_set(B)))).
