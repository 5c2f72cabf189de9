%------------------------------------------------------------------------------
% File     : knights_and_knaves.p
% Domain   : Puzzles
% Problem  : Three islanders
% English  : Knights tell the truth and knaves lie. Ann says that all three are
%            knaves; Bob says that exactly one is a knight.
% Status   : Theorem
%------------------------------------------------------------------------------
fof(ann_says, axiom, knight(ann) <=> (~knight(ann) & ~knight(bob) & ~knight(cy))).
fof(bob_says, axiom,
    knight(bob) <=> ?[X]: (present(X) & knight(X) & ![Y]: ((present(Y) & knight(Y)) => Y = X))).
fof(present, axiom, ![X]: (present(X) <=> (X = ann | X = bob | X = cy))).
fof(three_people, axiom, ann != bob & ann != cy & bob != cy).
fof(only_bob, conjecture, ~knight(ann) & knight(bob) & ~knight(cy)).
