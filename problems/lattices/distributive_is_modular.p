%------------------------------------------------------------------------------
% File     : distributive_is_modular.p
% Domain   : Lattice theory
% Problem  : A distributive lattice is modular
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
include('lattice.ax').
cnf(distributivity, hypothesis, meet(X,join(Y,Z)) = join(meet(X,Y),meet(X,Z))).
cnf(a_below_c, hypothesis, meet(a,c) = a).
cnf(goal, negated_conjecture, join(a,meet(b,c)) != meet(join(a,b),c)).
