%------------------------------------------------------------------------------
% File     : pelletier_37.p
% Domain   : Logic
% Problem  : Alternating quantifiers
% Refs     : Pelletier (1986), problem 37
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom,
    ![Z]: ?[W]: ![X]: ?[Y]: ((p(X,Z) => p(Y,W)) & p(Y,Z) & (p(Y,W) => ?[U]: q(U,W)))).
fof(premise_2, axiom, ![X,Z]: (~p(X,Z) => ?[Y]: q(Y,Z))).
fof(premise_3, axiom, (?[X,Y]: q(X,Y)) => ![X]: r(X,X)).
fof(goal, conjecture, ![X]: ?[Y]: r(X,Y)).
