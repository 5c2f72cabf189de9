%------------------------------------------------------------------------------
% File     : boolean_commutative.p
% Domain   : Ring theory
% Problem  : A Boolean ring is commutative
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('ring.ax').
cnf(idempotence, hypothesis, times(X,X) = X).
cnf(goal, negated_conjecture, times(a,b) != times(b,a)).
