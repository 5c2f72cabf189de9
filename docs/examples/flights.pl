flight(frankfurt, san_francisco).
flight(frankfurt, chicago).
flight(san_francisco, honolulu).
flight(honolulu, maui).

connection(X, Y) :- flight(X, Y).
connection(X, Z) :- connection(X, Y), flight(Y, Z).
