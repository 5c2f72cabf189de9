%------------------------------------------------------------------------------
% File     : no_injection.p
% Domain   : Pigeonhole principle
% Problem  : No injection maps three things into two
% Status   : Theorem
%------------------------------------------------------------------------------
fof(two_holes, axiom, ![X]: (pigeon(X) => (hole(X) = left | hole(X) = right))).
fof(pigeons, axiom, pigeon(a) & pigeon(b) & pigeon(c)).
fof(different, axiom, a != b & a != c & b != c).
fof(shared_hole, conjecture, ?[X,Y]: (pigeon(X) & pigeon(Y) & X != Y & hole(X) = hole(Y))).
