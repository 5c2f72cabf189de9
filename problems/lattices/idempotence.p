%------------------------------------------------------------------------------
% File     : idempotence.p
% Domain   : Lattice theory
% Problem  : Idempotence follows from absorption
% English  : The include selects the two axioms that are needed.
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('lattice.ax', [meet_absorption, join_absorption]).
cnf(goal, negated_conjecture, meet(a,a) != a).
