include('lattices.p').
fof(modular, axiom, ![X,Y,Z]: join(meet(X,Y),meet(X,Z)) = meet(X,join(Y,meet(X,Z)))).
fof(distributive, conjecture, ![X,Y,Z]: meet(X,join(Y,Z)) = join(meet(X,Y),meet(X,Z))).
