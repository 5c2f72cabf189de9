%------------------------------------------------------------------------------
% File     : everybody_loves_my_baby.p
% Domain   : Puzzles
% Problem  : I am my baby
% English  : Everybody loves my baby, but my baby loves nobody but me.
% Status   : Theorem
%------------------------------------------------------------------------------
fof(everybody, axiom, ![X]: loves(X,baby)).
fof(nobody_but_me, axiom, ![X]: (loves(baby,X) => X = me)).
fof(same, conjecture, baby = me).
