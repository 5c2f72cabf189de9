%------------------------------------------------------------------------------
% File     : pelletier_61.p
% Domain   : Logic
% Problem  : Associativity for four factors
% Refs     : Pelletier (1986), problem 61
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ![X,Y,Z]: f(X,f(Y,Z)) = f(f(X,Y),Z)).
fof(goal, conjecture, ![X,Y,Z,W]: f(X,f(Y,f(Z,W))) = f(f(f(X,Y),Z),W)).
