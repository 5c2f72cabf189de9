%------------------------------------------------------------------------------
% File     : pelletier_63.p
% Domain   : Logic
% Problem  : Right cancellation in a group
% Refs     : Pelletier (1986), problem 63
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X,Y,Z]: f(f(X,Y),Z) = f(X,f(Y,Z))).
fof(premise_2, axiom, ![X]: f(a,X) = X).
fof(premise_3, axiom, ![X]: ?[Y]: f(Y,X) = a).
fof(goal, conjecture, ![X,Y,Z]: (f(X,Y) = f(Z,Y) => X = Z)).
