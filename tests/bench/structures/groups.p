fof(associative, axiom, ![X,Y,Z]: mult(mult(X,Y),Z) = mult(X,mult(Y,Z))).
fof(identity, axiom, ![X]: mult(e,X) = X).
fof(inverse, axiom, ![X]: mult(inverse(X),X) = e).
