%------------------------------------------------------------------------------
% File     : meet_is_monotone.p
% Domain   : Lattice theory
% Problem  : Meet is monotone
% Status   : Theorem
%------------------------------------------------------------------------------
include('lattice.ax').
fof(below, axiom, ![X,Y]: (below(X,Y) <=> meet(X,Y) = X)).
fof(monotone, conjecture, ![X,Y,Z]: (below(X,Y) => below(meet(X,Z),meet(Y,Z)))).
