fof(left_division, axiom, ![A,B]: ?[X]: mult(A,X) = B).
fof(right_division, axiom, ![A,B]: ?[X]: mult(X,A) = B).
fof(left_cancellation, axiom, ![A,X,Y]: (mult(A,X) = mult(A,Y) => X = Y)).
fof(right_cancellation, axiom, ![A,X,Y]: (mult(X,A) = mult(Y,A) => X = Y)).
