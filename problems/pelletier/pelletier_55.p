%------------------------------------------------------------------------------
% File     : pelletier_55.p
% Domain   : Logic
% Problem  : Who killed Aunt Agatha?
% Refs     : Pelletier (1986), problem 55
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom, ?[X]: (resident(X) & killed(X,agatha))).
fof(premise_2, axiom, ![X]: (resident(X) <=> (X = agatha | X = butler | X = charles))).
fof(premise_3, axiom, ![X,Y]: (killed(X,Y) => (hates(X,Y) & ~richer(X,Y)))).
fof(premise_4, axiom, ![X]: (hates(agatha,X) => ~hates(charles,X))).
fof(premise_5, axiom, ![X]: (X != butler => hates(agatha,X))).
fof(premise_6, axiom, ![X]: ((~richer(X,agatha) | hates(agatha,X)) => hates(butler,X))).
fof(premise_7, axiom, ![X]: ?[Y]: ~hates(X,Y)).
fof(premise_8, axiom, agatha != butler).
fof(goal, conjecture, killed(agatha,agatha)).
