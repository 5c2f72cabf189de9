%------------------------------------------------------------------------------
% File     : symmetric_transitive.p
% Domain   : Satisfiable theories
% Problem  : A symmetric, transitive relation need not be reflexive
% Status   : CounterSatisfiable
%------------------------------------------------------------------------------
fof(symmetric, axiom, ![X,Y]: (r(X,Y) => r(Y,X))).
fof(transitive, axiom, ![X,Y,Z]: ((r(X,Y) & r(Y,Z)) => r(X,Z))).
fof(reflexive, conjecture, ![X]: r(X,X)).
