% Status : Theorem
% A function that undoes itself takes every value, so what holds of its values holds of all.
fof(involution, axiom, ![X]: f(f(X)) = X).
fof(values, axiom, ![X]: (p(f(X)) | q(f(X)))).
fof(inclusion, axiom, ![X]: (q(X) => p(X))).
fof(everything, conjecture, ![X]: p(X)).
