%------------------------------------------------------------------------------
% File     : party_of_six.p
% Domain   : Puzzles
% Problem  : Among six people are three friends or three strangers
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
cnf(not_friends_abc, negated_conjecture, ~knows(a,b) | ~knows(a,c) | ~knows(b,c)).
cnf(not_strangers_abc, negated_conjecture, knows(a,b) | knows(a,c) | knows(b,c)).
cnf(not_friends_abd, negated_conjecture, ~knows(a,b) | ~knows(a,d) | ~knows(b,d)).
cnf(not_strangers_abd, negated_conjecture, knows(a,b) | knows(a,d) | knows(b,d)).
cnf(not_friends_abe, negated_conjecture, ~knows(a,b) | ~knows(a,e) | ~knows(b,e)).
cnf(not_strangers_abe, negated_conjecture, knows(a,b) | knows(a,e) | knows(b,e)).
cnf(not_friends_abf, negated_conjecture, ~knows(a,b) | ~knows(a,f) | ~knows(b,f)).
cnf(not_strangers_abf, negated_conjecture, knows(a,b) | knows(a,f) | knows(b,f)).
cnf(not_friends_acd, negated_conjecture, ~knows(a,c) | ~knows(a,d) | ~knows(c,d)).
cnf(not_strangers_acd, negated_conjecture, knows(a,c) | knows(a,d) | knows(c,d)).
cnf(not_friends_ace, negated_conjecture, ~knows(a,c) | ~knows(a,e) | ~knows(c,e)).
cnf(not_strangers_ace, negated_conjecture, knows(a,c) | knows(a,e) | knows(c,e)).
cnf(not_friends_acf, negated_conjecture, ~knows(a,c) | ~knows(a,f) | ~knows(c,f)).
cnf(not_strangers_acf, negated_conjecture, knows(a,c) | knows(a,f) | knows(c,f)).
cnf(not_friends_ade, negated_conjecture, ~knows(a,d) | ~knows(a,e) | ~knows(d,e)).
cnf(not_strangers_ade, negated_conjecture, knows(a,d) | knows(a,e) | knows(d,e)).
cnf(not_friends_adf, negated_conjecture, ~knows(a,d) | ~knows(a,f) | ~knows(d,f)).
cnf(not_strangers_adf, negated_conjecture, knows(a,d) | knows(a,f) | knows(d,f)).
cnf(not_friends_aef, negated_conjecture, ~knows(a,e) | ~knows(a,f) | ~knows(e,f)).
cnf(not_strangers_aef, negated_conjecture, knows(a,e) | knows(a,f) | knows(e,f)).
cnf(not_friends_bcd, negated_conjecture, ~knows(b,c) | ~knows(b,d) | ~knows(c,d)).
cnf(not_strangers_bcd, negated_conjecture, knows(b,c) | knows(b,d) | knows(c,d)).
cnf(not_friends_bce, negated_conjecture, ~knows(b,c) | ~knows(b,e) | ~knows(c,e)).
cnf(not_strangers_bce, negated_conjecture, knows(b,c) | knows(b,e) | knows(c,e)).
cnf(not_friends_bcf, negated_conjecture, ~knows(b,c) | ~knows(b,f) | ~knows(c,f)).
cnf(not_strangers_bcf, negated_conjecture, knows(b,c) | knows(b,f) | knows(c,f)).
cnf(not_friends_bde, negated_conjecture, ~knows(b,d) | ~knows(b,e) | ~knows(d,e)).
cnf(not_strangers_bde, negated_conjecture, knows(b,d) | knows(b,e) | knows(d,e)).
cnf(not_friends_bdf, negated_conjecture, ~knows(b,d) | ~knows(b,f) | ~knows(d,f)).
cnf(not_strangers_bdf, negated_conjecture, knows(b,d) | knows(b,f) | knows(d,f)).
cnf(not_friends_bef, negated_conjecture, ~knows(b,e) | ~knows(b,f) | ~knows(e,f)).
cnf(not_strangers_bef, negated_conjecture, knows(b,e) | knows(b,f) | knows(e,f)).
cnf(not_friends_cde, negated_conjecture, ~knows(c,d) | ~knows(c,e) | ~knows(d,e)).
cnf(not_strangers_cde, negated_conjecture, knows(c,d) | knows(c,e) | knows(d,e)).
cnf(not_friends_cdf, negated_conjecture, ~knows(c,d) | ~knows(c,f) | ~knows(d,f)).
cnf(not_strangers_cdf, negated_conjecture, knows(c,d) | knows(c,f) | knows(d,f)).
cnf(not_friends_cef, negated_conjecture, ~knows(c,e) | ~knows(c,f) | ~knows(e,f)).
cnf(not_strangers_cef, negated_conjecture, knows(c,e) | knows(c,f) | knows(e,f)).
cnf(not_friends_def, negated_conjecture, ~knows(d,e) | ~knows(d,f) | ~knows(e,f)).
cnf(not_strangers_def, negated_conjecture, knows(d,e) | knows(d,f) | knows(e,f)).
