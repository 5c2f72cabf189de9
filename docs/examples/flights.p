cnf(f1, axiom, flight(frankfurt, san_francisco)).
cnf(f2, axiom, flight(frankfurt, chicago)).
cnf(f3, axiom, flight(san_francisco, honolulu)).
cnf(f4, axiom, flight(honolulu, maui)).

fof(direct, axiom, ![X,Y]: (flight(X,Y) => connection(X,Y))).
fof(onward, axiom, ![X,Y,Z]: ((connection(X,Y) & flight(Y,Z)) => connection(X,Z))).
