%------------------------------------------------------------------------------
% File     : socrates.p
% Domain   : Puzzles
% Problem  : Socrates is mortal
% English  : All humans are mortal, and Socrates is human.
% Status   : Theorem
%------------------------------------------------------------------------------
fof(humans_are_mortal, axiom, ![X]: (human(X) => mortal(X))).
fof(socrates_is_human, axiom, human(socrates)).
fof(socrates_is_mortal, conjecture, mortal(socrates)).
