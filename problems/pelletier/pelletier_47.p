%------------------------------------------------------------------------------
% File     : pelletier_47.p
% Domain   : Logic
% Problem  : Schubert's steamroller
% Refs     : Pelletier (1986), problem 47
% Status   : Theorem
%------------------------------------------------------------------------------
fof(premise_1, axiom,
    ![X]: ((wolf(X) | fox(X) | bird(X) | caterpillar(X) | snail(X)) => animal(X))).
fof(premise_2, axiom,
    ?[W,F,B,C,S,G]: (wolf(W) & fox(F) & bird(B) & caterpillar(C) & snail(S) & grain(G))).
fof(premise_3, axiom, ![X]: (grain(X) => plant(X))).
fof(premise_4, axiom,
    ![X]: (animal(X) => ((![P]: (plant(P) => eats(X,P)))
    | ![Y]: ((animal(Y) & smaller(Y,X) & ?[P]: (plant(P) & eats(Y,P))) => eats(X,Y))))).
fof(premise_5, axiom, ![X,Y]: (((caterpillar(X) | snail(X)) & bird(Y)) => smaller(X,Y))).
fof(premise_6, axiom, ![X,Y]: ((bird(X) & fox(Y)) => smaller(X,Y))).
fof(premise_7, axiom, ![X,Y]: ((fox(X) & wolf(Y)) => smaller(X,Y))).
fof(premise_8, axiom, ![X,Y]: ((wolf(X) & (fox(Y) | grain(Y))) => ~eats(X,Y))).
fof(premise_9, axiom, ![X,Y]: ((bird(X) & caterpillar(Y)) => eats(X,Y))).
fof(premise_10, axiom, ![X,Y]: ((bird(X) & snail(Y)) => ~eats(X,Y))).
fof(premise_11, axiom, ![X]: ((caterpillar(X) | snail(X)) => ?[P]: (plant(P) & eats(X,P)))).
fof(goal, conjecture, ?[X,Y]: (animal(X) & animal(Y) & eats(X,Y) & ?[G]: (grain(G) & eats(Y,G)))).
