%------------------------------------------------------------------------------
% File     : boolean_characteristic.p
% Domain   : Ring theory
% Problem  : A Boolean ring has characteristic 2
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('ring.ax').
cnf(idempotence, hypothesis, times(X,X) = X).
cnf(goal, negated_conjecture, plus(a,a) != zero).
