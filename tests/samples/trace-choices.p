fof(symmetric, axiom, ![X,Y]: (likes(X,Y) => likes(Y,X))).
fof(modest, axiom, ![X]: ~likes(X,X)).
fof(transitive, conjecture, ![X,Y,Z]: ((likes(X,Y) & likes(Y,Z)) => likes(X,Z))).
