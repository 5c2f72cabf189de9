% Expect: Satisfiable
tff(nat_type, type, nat: $tType).
tff(unit_type, type, unit: $tType).
tff(s_type, type, s: nat > nat).
tff(it_type, type, it: unit).
tff(tag_type, type, tag: nat > unit).
tff(one_unit, axiom, ![U: unit]: U = it).
tff(one_to_one, axiom, ![X: nat, Y: nat]: (s(X) = s(Y) => X = Y)).
tff(has_first, axiom, ?[Z: nat]: ![X: nat]: (s(X) != Z & tag(X) = tag(Z))).
