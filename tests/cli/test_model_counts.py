"""`resolvent models` against published counts, and against trying every structure."""

import itertools
import json
import random

import pytest

EQUIVALENCE = "fof(a,axiom,![X,Y,Z]:(r(X,X) & (r(X,Y)=>r(Y,X)) & ((r(X,Y)&r(Y,Z))=>r(X,Z))))."
GRAPH = "fof(a,axiom,![X,Y]:(~e(X,X) & (e(X,Y)=>e(Y,X))))."
ORDER = "fof(a,axiom,![X,Y,Z]:(~l(X,X) & ((l(X,Y)&l(Y,Z))=>l(X,Z))))."
TWO_REGULAR = GRAPH + "fof(b,axiom,![X]:?[Y,Z]:(Y!=Z & ![W]:(e(X,W)<=>(W=Y|W=Z))))."
ASSOCIATIVE = "fof(a,axiom,![X,Y,Z]: m(m(X,Y),Z)=m(X,m(Y,Z)))."
HAS_UNIT = "fof(u,axiom,?[E]:![X]:(m(E,X)=X & m(X,E)=X))."
DIVIDES = "fof(d,axiom,![X,Y]:((?[Z]:m(X,Z)=Y) & (?[Z]:m(Z,X)=Y)))."
RING = ASSOCIATIVE + """fof(g,axiom,![X,Y,Z]:(s(s(X,Y),Z)=s(X,s(Y,Z)) & s(X,Y)=s(Y,X)
    & s(z,X)=X & s(n(X),X)=z & m(X,s(Y,Z))=s(m(X,Y),m(X,Z)) & m(s(Y,Z),X)=s(m(Y,X),m(Z,X))))."""
TWO_SORTS = "tff(s,type,s:$tType). tff(t,type,t:$tType)."


@pytest.fixture
def models(resolvent):
    def run(text, *flags):
        done = resolvent("models", "-q", "--json", "--check", *flags, "-", stdin=text)
        listing = json.loads(done.stdout)
        assert done.returncode == (0 if listing["models"] else 1), done.stdout + done.stderr
        return listing

    return run


def counts_by_size(models, text, most):
    listing = models(text, "--all", "--max-size", most)
    assert listing["exhausted"] and listing["count"] == len(listing["models"])
    sizes = [model["size"] for model in listing["models"]]
    return [sizes.count(size) for size in range(1, most + 1)]


@pytest.mark.parametrize("name, counts", [
    ("groups", [1, 1, 1, 2, 1, 2, 1]), ("semigroups", [1, 5, 24]),
    ("lattices", [1, 1, 1, 2, 5, 15]), ("quasigroups", [1, 1, 5, 35]),
])
def test_algebras(models, root, name, counts):
    text = (root / "tests/bench/structures" / f"{name}.p").read_text()
    assert counts_by_size(models, text, len(counts)) == counts


@pytest.mark.parametrize("text, counts", [
    (EQUIVALENCE, [1, 2, 3, 5, 7, 11, 15]),
    (GRAPH, [1, 2, 4, 11, 34, 156]),
    (ORDER, [1, 2, 5, 16, 63]),
    (RING, [1, 2, 2, 11, 2, 4]),
    (ASSOCIATIVE + HAS_UNIT, [1, 2, 7, 35, 228]),  # monoids
    (DIVIDES + HAS_UNIT, [1, 1, 1, 2, 6, 109]),  # loops
    (ASSOCIATIVE + "fof(c,conjecture,![X,Y]: m(X,Y)=m(Y,X)).", [0, 2, 12, 130]),
    (GRAPH + "fof(root,axiom,c=c).", [1, 2, 6, 20, 90]),
    (TWO_SORTS + "tff(r,type,r:(s*t)>$o).", [2, 13, 70]),
    (TWO_SORTS + "tff(f,type,f:s>t).", [1, 4, 9]),
    (TWO_REGULAR, [0, 0, 1, 1, 1, 2, 2, 3, 4]),  # colours alone cannot tell these apart
    ("fof(a,axiom,![X]: f(X)=f(X)).", [1, 3, 7, 19, 47]),
    ("fof(a,axiom,![X,Y]: m(X,Y)=m(X,Y)).", [1, 10]),
    ("fof(a,axiom,p|q).", [3, 3]),
    ("tff(a,axiom,$true).", [1, 0]),
    ("tff(p,type,p:$o>$o). tff(a,axiom,p($true)|p($false)).", [3, 0]),
    ("tff(s,type,s:$tType). tff(f,type,f:$o>s). tff(a,axiom,![X:s]:?[B:$o]:f(B)=X).", [1, 1, 0]),
    ("tff(a,axiom,![X]: f(X)=$ite(p(X),X,c)).", [2, 4]),
    ("fof(a,axiom,p(1)|p(2)).", [0, 3, 6]),
    ("fof(a,question,?[X]:p(X)).", [1, 1]),
])
def test_relations_and_corner_cases(models, text, counts):
    assert counts_by_size(models, text, len(counts)) == counts


# A symbol is its sorts of arguments and of the result; a formula is its text and its meaning.
UNTYPED = {"c": ("$i",), "f": ("$i", "$i"), "p": ("$i", "$o"), "q": ("$o",)}
BINARY = {"r": ("$i", "$i", "$o"), '"a"': ("$i",), '"b"': ("$i",)}
TYPED = {"a": ("s",), "b": ("t",), "f": ("s", "t"), "r": ("s", "t", "$o")}
CONNECTIVES = {"&": bool.__and__, "|": bool.__or__, "=>": bool.__le__, "<=>": bool.__eq__}


def sorts_of(signature):
    return sorted({sort for sorts in signature.values() for sort in sorts} - {"$o"})


def random_term(generator, signature, bound, sort):
    variables = [name for name in bound if bound[name] == sort]
    if variables and generator.random() < 0.7:
        variable = generator.choice(variables)
        return variable, lambda world: world[variable]
    name = generator.choice([name for name in signature if signature[name][-1] == sort])
    parts = [random_term(generator, signature, bound, each) for each in signature[name][:-1]]
    text = f"{name}({','.join(part[0] for part in parts)})" if parts else name
    return text, lambda world: world[name][tuple(part[1](world) for part in parts)]


def random_formula(generator, signature, bound, depth):
    kind = generator.choice(["!", "!", "?", "~", *CONNECTIVES] if depth else ["=", "atom"])
    sort = generator.choice(sorts_of(signature))
    if kind == "atom":
        return random_term(generator, signature, bound, "$o")
    if kind in ("!", "?"):
        name = f"X{len(bound)}"
        text, body = random_formula(generator, signature, {**bound, name: sort}, depth - 1)
        return (f"({kind}[{name}{'' if sort == '$i' else ':' + sort}]:{text})",
                lambda world: (all if kind == "!" else any)(
                    body({**world, name: element}) for element in range(world[sort])))
    if kind == "=":
        left, right = (random_term(generator, signature, bound, sort) for _ in "12")
        return f"({left[0]}={right[0]})", lambda world: left[1](world) == right[1](world)
    left, right = (random_formula(generator, signature, bound, depth - 1) for _ in "12")
    if kind == "~":
        return f"(~{left[0]})", lambda world: not left[1](world)
    return (f"({left[0]}{kind}{right[0]})",
            lambda world: CONNECTIVES[kind](left[1](world), right[1](world)))


def rows(sizes, sorts):
    return list(itertools.product(*(range(sizes[sort]) for sort in sorts[:-1])))


def worlds(signature, sizes):
    tables = []
    for sorts in signature.values():
        values = (False, True) if sorts[-1] == "$o" else range(sizes[sorts[-1]])
        tables.append([dict(zip(rows(sizes, sorts), entries))
                       for entries in itertools.product(values, repeat=len(rows(sizes, sorts)))])
    for choice in itertools.product(*tables):
        world = {**sizes, **dict(zip(signature, choice))}
        if '"a"' not in world or world['"a"'] != world['"b"']:
            yield world


def canonical(signature, world):
    names = sorts_of(signature)
    forms = []
    permutations = [itertools.permutations(range(world[sort])) for sort in names]
    for orders in itertools.product(*permutations):
        renaming = {"$o": (0, 1), **dict(zip(names, orders))}
        forms.append(tuple(sorted(
            (name, *(renaming[sort][element] for sort, element in zip(sorts, (*row, value))))
            for name, sorts in signature.items() for row, value in world[name].items())))
    return tuple(world[sort] for sort in names), min(forms)


def world_of(signature, model):
    sizes = {"$i": model["size"], **{sort["name"]: sort["size"] for sort in model.get("sorts", [])}}
    return {**sizes, **{
        table["name"]: {row: value - (table["kind"] == "function") for row, value in
                        zip(rows(sizes, signature[table["name"]]), table["values"])}
        for table in model["tables"]}}


def declarations(signature):
    if signature is TYPED:
        return ("tff(s,type,s:$tType). tff(t,type,t:$tType). tff(a,type,a:s). tff(b,type,b:t).\n"
                "tff(f,type,f:s>t). tff(r,type,r:(s*t)>$o).\n")
    atoms = 'r("a","b")' if signature is BINARY else "p(f(c)) | q"
    return f"fof(symbols,axiom,$true | {atoms}).\n"


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("signature, most", [(UNTYPED, 3), (BINARY, 3), (TYPED, 2)])
def test_random_problems_against_every_structure(models, signature, most, seed):
    generator = random.Random(seed)
    axiom, goal = (random_formula(generator, signature, {}, 4) for _ in "12")
    language = "tff" if signature is TYPED else "fof"
    text = (f"{declarations(signature)}{language}(x,axiom,{axiom[0]}).\n"
            f"{language}(g,conjecture,{goal[0]}).\n")
    names = sorts_of(signature)
    expected = {canonical(signature, world)
                for sizes in itertools.product(range(1, most + 1), repeat=len(names))
                for world in worlds(signature, dict(zip(names, sizes)))
                if axiom[1](world) and not goal[1](world)}
    listing = models(text, "--all", "--max-size", most)
    assert listing["exhausted"]
    assert sorted(canonical(signature, world_of(signature, model))
                  for model in listing["models"]) == sorted(expected)

    possible = {sizes for sizes, _ in expected}
    for size in range(1, most + 1):
        assert bool(models(text, "--size", size)["models"]) == (size in map(max, possible))
    smallest = models(text, "--max-size", most)
    assert smallest["none_up_to"] == min(map(max, possible), default=most + 1) - 1
    assert bool(smallest["models"]) == bool(possible)
    for model in smallest["models"]:
        found = canonical(signature, world_of(signature, model))[0]
        assert [sizes for sizes in possible if all(map(int.__le__, sizes, found))] == [found]
