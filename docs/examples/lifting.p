cnf(all_love, axiom, loves(X, darling(X))).
cnf(lovers_smile, axiom, ~loves(X, Y) | smiles(X)).
cnf(goal, negated_conjecture, ~smiles(ann) | ~smiles(bob)).
