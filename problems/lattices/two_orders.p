%------------------------------------------------------------------------------
% File     : two_orders.p
% Domain   : Lattice theory
% Problem  : Meet and join define the same order
% Status   : Theorem
%------------------------------------------------------------------------------
include('lattice.ax').
fof(same_order, conjecture, ![X,Y]: (meet(X,Y) = X <=> join(X,Y) = Y)).
