%------------------------------------------------------------------------------
% File     : cancellation.p
% Domain   : Group theory
% Problem  : Groups have right cancellation
% Status   : Theorem
%------------------------------------------------------------------------------
include('group.ax').
fof(cancel, conjecture, ![X,Y,Z]: (times(X,Z) = times(Y,Z) => X = Y)).
