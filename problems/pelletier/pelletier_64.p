%------------------------------------------------------------------------------
% File     : pelletier_64.p
% Domain   : Logic
% Problem  : A left inverse is a right inverse
% Refs     : Pelletier (1986), problem 64
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X,Y,Z]: f(f(X,Y),Z) = f(X,f(Y,Z))).
fof(premise_2, axiom, ![X]: f(a,X) = X).
fof(premise_3, axiom, ![X]: ?[Y]: f(Y,X) = a).
fof(goal, conjecture, ![X,Y]: (f(Y,X) = a => f(X,Y) = a)).
