%------------------------------------------------------------------------------
% File     : successor.p
% Domain   : Satisfiable theories
% Problem  : An injection that is not onto
% English  : Every model is infinite, so only saturation shows that there is
%            one.
% Status   : Satisfiable
%------------------------------------------------------------------------------
cnf(zero_is_first, axiom, successor(X) != zero).
cnf(injective, axiom, successor(X) != successor(Y) | X = Y).
