%------------------------------------------------------------------------------
% File     : minus_times_minus.p
% Domain   : Ring theory
% Problem  : Minus times minus is plus
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('ring.ax').
cnf(goal, negated_conjecture, times(minus(a),minus(b)) != times(a,b)).
