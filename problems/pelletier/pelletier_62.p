%------------------------------------------------------------------------------
% File     : pelletier_62.p
% Domain   : Logic
% Problem  : Problem 17 with a function
% Refs     : Pelletier (1986), problem 62
% Status   : Theorem
%------------------------------------------------------------------------------
fof(goal, conjecture,
    (![X]: ((p(a) & (p(X) => p(f(X)))) => p(f(f(X)))))
    <=> ![X]: ((~p(a) | p(X) | p(f(f(X)))) & (~p(a) | ~p(f(X)) | p(f(f(X)))))).
