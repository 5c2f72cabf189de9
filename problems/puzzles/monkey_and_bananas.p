%------------------------------------------------------------------------------
% File     : monkey_and_bananas.p
% Domain   : Puzzles
% Problem  : The monkey reaches the bananas
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
% can(Monkey,Box,Height,Plan) gives the places after a plan.
cnf(start, axiom, can(door,window,floor,start)).
cnf(walk, axiom, ~can(M,B,floor,P) | can(To,B,floor,walk(To,P))).
cnf(push, axiom, ~can(B,B,floor,P) | can(To,To,floor,push(To,P))).
cnf(climb, axiom, ~can(B,B,floor,P) | can(B,B,top,climb(P))).
cnf(grasp, axiom, ~can(middle,middle,top,P) | has_bananas(grasp(P))).
cnf(no_plan, negated_conjecture, ~has_bananas(P)).
