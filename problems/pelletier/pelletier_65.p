%------------------------------------------------------------------------------
% File     : pelletier_65.p
% Domain   : Logic
% Problem  : A monoid whose squares are the identity is commutative
% Refs     : Pelletier (1986), problem 65
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X,Y,Z]: f(f(X,Y),Z) = f(X,f(Y,Z))).
fof(premise_2, axiom, ![X]: f(a,X) = X).
fof(goal, conjecture, (![X]: f(X,X) = a) => ![X,Y]: f(X,Y) = f(Y,X)).
