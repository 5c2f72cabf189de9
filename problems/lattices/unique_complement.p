%------------------------------------------------------------------------------
% File     : unique_complement.p
% Domain   : Lattice theory
% Problem  : Relative complements are unique in a distributive lattice
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('lattice.ax').
cnf(distributivity, hypothesis, meet(X,join(Y,Z)) = join(meet(X,Y),meet(X,Z))).
cnf(same_meet, hypothesis, meet(a,b) = meet(a,c)).
cnf(same_join, hypothesis, join(a,b) = join(a,c)).
cnf(goal, negated_conjecture, b != c).
