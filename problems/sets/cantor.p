%------------------------------------------------------------------------------
% File     : cantor.p
% Domain   : Set theory
% Problem  : No function maps a set onto its subsets
% English  : Cantor's theorem, given the one instance of separation that it
%            needs.
% Status   : Theorem
%------------------------------------------------------------------------------
fof(diagonal, axiom, ![F,A,X]: (member(X,diagonal(F,A)) <=> (member(X,A) & ~member(X,apply(F,X))))).
fof(subset, axiom, ![A,B]: (subset(A,B) <=> ![X]: (member(X,A) => member(X,B)))).
fof(not_onto, conjecture, ![F,A]: ?[B]: (subset(B,A) & ![X]: (member(X,A) => apply(F,X) != B))).
