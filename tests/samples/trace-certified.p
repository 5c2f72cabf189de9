% Expect: CounterSatisfiable
fof(zero_is_first, axiom, ![X]: s(X) != zero).
fof(one_to_one, axiom, ![X,Y]: (s(X) = s(Y) => X = Y)).
fof(back, axiom, ![X]: before(s(X)) = X).
fof(alternate, axiom, ![X]: (even(s(X)) <=> ~even(X))).
fof(start, axiom, even(before(s(zero)))).
fof(all_even, conjecture, ![X]: even(X)).
