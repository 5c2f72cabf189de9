%------------------------------------------------------------------------------
% File     : river_crossing.p
% Domain   : Puzzles
% Problem  : The wolf, the goat and the cabbage
% English  : The boat holds the farmer and one passenger. The goat may be left
%            alone with neither the wolf nor the cabbage.
% Status   : Unsatisfiable
%------------------------------------------------------------------------------
% at(Farmer,Wolf,Goat,Cabbage) gives the bank that each is on.
cnf(start, axiom, at(west,west,west,west)).
cnf(west_east, axiom, opposite(west,east)).
cnf(east_west, axiom, opposite(east,west)).
cnf(alone, axiom, ~at(F,W,G,C) | ~opposite(F,T) | ~opposite(W,G) | ~opposite(G,C) | at(T,W,G,C)).
cnf(with_wolf, axiom, ~at(F,F,G,C) | ~opposite(F,T) | ~opposite(G,C) | at(T,T,G,C)).
cnf(with_goat, axiom, ~at(F,W,F,C) | ~opposite(F,T) | at(T,W,T,C)).
cnf(with_cabbage, axiom, ~at(F,W,G,F) | ~opposite(F,T) | ~opposite(W,G) | at(T,W,G,T)).
cnf(all_across, negated_conjecture, ~at(east,east,east,east)).
