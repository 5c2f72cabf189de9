%------------------------------------------------------------------------------
% File     : grandparent.p
% Domain   : Puzzles
% Problem  : Who is a grandparent of Cora?
% English  : A question. The answer is ada.
% Status   : Theorem
%------------------------------------------------------------------------------
fof(ada_ben, axiom, parent(ada,ben)).
fof(ben_cora, axiom, parent(ben,cora)).
fof(ben_dan, axiom, parent(ben,dan)).
fof(grandparent, axiom, ![X,Y,Z]: ((parent(X,Y) & parent(Y,Z)) => grandparent(X,Z))).
fof(who, question, ?[X]: grandparent(X,cora)).
