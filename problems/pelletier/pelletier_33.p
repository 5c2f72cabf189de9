%------------------------------------------------------------------------------
% File     : pelletier_33.p
% Domain   : Logic
% Problem  : Problem 17 under a quantifier
% Refs     : Pelletier (1986), problem 33
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture,
    (![X]: ((p(a) & (p(X) => p(b))) => p(c)))
    <=> ![X]: ((~p(a) | p(X) | p(c)) & (~p(a) | ~p(b) | p(c)))).
