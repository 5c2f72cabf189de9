%------------------------------------------------------------------------------
% File     : subset_transitive.p
% Domain   : Set theory
% Problem  : Inclusion is transitive
% Status   : Theorem
%------------------------------------------------------------------------------
include('set.ax').
fof(transitive, conjecture, ![A,B,C]: ((subset(A,B) & subset(B,C)) => subset(A,C))).
