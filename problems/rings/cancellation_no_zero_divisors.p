%------------------------------------------------------------------------------
% File     : cancellation_no_zero_divisors.p
% Domain   : Ring theory
% Problem  : A ring with cancellation has no zero divisors
% Status   : Theorem
%------------------------------------------------------------------------------
include('ring.ax').
fof(cancellation, hypothesis, ![X,Y,Z]: ((X != zero & times(X,Y) = times(X,Z)) => Y = Z)).
fof(no_zero_divisors, conjecture, ![X,Y]: (times(X,Y) = zero => (X = zero | Y = zero))).
