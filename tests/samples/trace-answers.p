% Status : Theorem
% One of two blocks is a green one on a block that is not, but the axioms do not say which.
fof(stack, axiom, on(a,b) & on(b,c)).
fof(colours, axiom, green(a) & ~green(c)).
fof(which, question, ?[X,Y]: (on(X,Y) & green(X) & ~green(Y))).
