%------------------------------------------------------------------------------
% File     : times_zero.p
% Domain   : Ring theory
% Problem  : Zero annihilates
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('ring.ax').
cnf(goal, negated_conjecture, times(a,zero) != zero).
