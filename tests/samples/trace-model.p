% Status : CounterSatisfiable
% A strict order with two related elements need not be dense.
fof(irreflexive, axiom, ![X]: ~less(X,X)).
fof(transitive, axiom, ![X,Y,Z]: ((less(X,Y) & less(Y,Z)) => less(X,Z))).
fof(related, axiom, less(a,next(a))).
fof(dense, conjecture, ![X,Z]: (less(X,Z) => ?[Y]: (less(X,Y) & less(Y,Z)))).
