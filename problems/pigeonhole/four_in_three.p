%------------------------------------------------------------------------------
% File     : four_in_three.p
% Domain   : Pigeonhole principle
% Problem  : Four pigeons do not fit in three holes
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
cnf(pigeon_1, axiom, in(p1,h1) | in(p1,h2) | in(p1,h3)).
cnf(pigeon_2, axiom, in(p2,h1) | in(p2,h2) | in(p2,h3)).
cnf(pigeon_3, axiom, in(p3,h1) | in(p3,h2) | in(p3,h3)).
cnf(pigeon_4, axiom, in(p4,h1) | in(p4,h2) | in(p4,h3)).
cnf(hole_1_1_2, axiom, ~in(p1,h1) | ~in(p2,h1)).
cnf(hole_1_1_3, axiom, ~in(p1,h1) | ~in(p3,h1)).
cnf(hole_1_1_4, axiom, ~in(p1,h1) | ~in(p4,h1)).
cnf(hole_1_2_3, axiom, ~in(p2,h1) | ~in(p3,h1)).
cnf(hole_1_2_4, axiom, ~in(p2,h1) | ~in(p4,h1)).
cnf(hole_1_3_4, axiom, ~in(p3,h1) | ~in(p4,h1)).
cnf(hole_2_1_2, axiom, ~in(p1,h2) | ~in(p2,h2)).
cnf(hole_2_1_3, axiom, ~in(p1,h2) | ~in(p3,h2)).
cnf(hole_2_1_4, axiom, ~in(p1,h2) | ~in(p4,h2)).
cnf(hole_2_2_3, axiom, ~in(p2,h2) | ~in(p3,h2)).
cnf(hole_2_2_4, axiom, ~in(p2,h2) | ~in(p4,h2)).
cnf(hole_2_3_4, axiom, ~in(p3,h2) | ~in(p4,h2)).
cnf(hole_3_1_2, axiom, ~in(p1,h3) | ~in(p2,h3)).
cnf(hole_3_1_3, axiom, ~in(p1,h3) | ~in(p3,h3)).
cnf(hole_3_1_4, axiom, ~in(p1,h3) | ~in(p4,h3)).
cnf(hole_3_2_3, axiom, ~in(p2,h3) | ~in(p3,h3)).
cnf(hole_3_2_4, axiom, ~in(p2,h3) | ~in(p4,h3)).
cnf(hole_3_3_4, axiom, ~in(p3,h3) | ~in(p4,h3)).
