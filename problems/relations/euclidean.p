%------------------------------------------------------------------------------
% File     : euclidean.p
% Domain   : Relations
% Problem  : A reflexive Euclidean relation is an equivalence
% Status   : Theorem
%------------------------------------------------------------------------------
fof(reflexive, axiom, ![X]: r(X,X)).
fof(euclidean, axiom, ![X,Y,Z]: ((r(X,Y) & r(X,Z)) => r(Y,Z))).
fof(symmetric, conjecture, ![X,Y]: (r(X,Y) => r(Y,X))).
fof(transitive, conjecture, ![X,Y,Z]: ((r(X,Y) & r(Y,Z)) => r(X,Z))).
