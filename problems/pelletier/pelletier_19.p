%------------------------------------------------------------------------------
% File     : pelletier_19.p
% Domain   : Logic
% Problem  : A drinker for an implication
% Refs     : Pelletier (1986), problem 19
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture, ?[X]: ![Y,Z]: ((p(Y) => q(Z)) => (p(X) => q(X)))).
