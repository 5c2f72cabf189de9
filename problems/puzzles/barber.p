%------------------------------------------------------------------------------
% File     : barber.p
% Domain   : Puzzles
% Problem  : No barber shaves just those who do not shave themselves
% Status   : Theorem
%------------------------------------------------------------------------------
fof(no_barber, conjecture, ~?[B]: (barber(B) & ![X]: (shaves(B,X) <=> ~shaves(X,X)))).
