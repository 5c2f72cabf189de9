%------------------------------------------------------------------------------
% File     : three_in_two.p
% Domain   : Pigeonhole principle
% Problem  : Three pigeons do not fit in two holes
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
cnf(pigeon_1, axiom, in(p1,h1) | in(p1,h2)).
cnf(pigeon_2, axiom, in(p2,h1) | in(p2,h2)).
cnf(pigeon_3, axiom, in(p3,h1) | in(p3,h2)).
cnf(hole_1_1_2, axiom, ~in(p1,h1) | ~in(p2,h1)).
cnf(hole_1_1_3, axiom, ~in(p1,h1) | ~in(p3,h1)).
cnf(hole_1_2_3, axiom, ~in(p2,h1) | ~in(p3,h1)).
cnf(hole_2_1_2, axiom, ~in(p1,h2) | ~in(p2,h2)).
cnf(hole_2_1_3, axiom, ~in(p1,h2) | ~in(p3,h2)).
cnf(hole_2_2_3, axiom, ~in(p2,h2) | ~in(p3,h2)).
