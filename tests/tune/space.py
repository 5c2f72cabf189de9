"""The strategies that the tuner draws from. A gene is a choice among settings; the first is the
default, and a number after a setting is its weight before any runs are known."""

import math
import random

Genes = dict[str, dict[str, float]]
Genome = dict[str, str]
Effects = dict[str, float]  # by gene:setting, in log odds of solving


def values(option: str, *weighted: tuple[object, float]) -> dict[str, float]:
    return {
        f"{option}={value}" if place else "": weight
        for place, (value, weight) in enumerate(weighted)
    }


def flag(option: str, default: bool, chance: float) -> dict[str, float]:
    return {"": 1 - chance, f"{option}={'off' if default else 'on'}": chance}


ENGINE = values("engine", ("saturation", 20), ("models", 2), ("instances", 1), ("triggers", 7))
ARITHMETIC_ENGINE: dict[str, float] = {"": 1, "engine=triggers": 1}

PREPARATION: Genes = {
    "naming": values("naming", (16, 3), (4, 1), (8, 1), (40, 1)),
    "miniscoping": flag("miniscoping", True, 0.3),
    "unused": flag("unused", True, 0.1),
    "unfold": values("unfold", ("shrinking", 2), ("off", 1), ("all", 2)),
    "eliminate": {
        "": 5,
        "blocked=on": 1,
        "eliminate=on": 1,
        "blocked=on,eliminate=on,eliminate_growth=4": 1,
    },
    "sine": {
        "": 14,
        "sine=100": 1,
        "sine=120,sine_depth=2": 1,
        "sine=150,sine_depth=3": 1,
        "sine=150": 1,
        "sine=200,sine_depth=2": 1,
        "sine=300": 1,
        "sine=300,sine_depth=1": 1,
        "sine=500,sine_depth=2": 1,
        "sine=120,sine_most=60": 1,
        "sine=200,sine_most=150": 1,
        "sine=150,sine_most=500": 1,
    },
}

SATURATION: Genes = {
    "loop": {
        "": 4,
        "loop=units": 2,
        "loop=otter": 2,
        "loop=limited,horizon=3": 1,
        "loop=limited,horizon=15": 1.5,
    },
    "defer": values("defer", (0, 2), (30, 0.7), (60, 1), (100, 3), (120, 1), (140, 1), (170, 0.5),
                    (200, 0.5), (250, 0.3), (400, 0.3)),
    "undefer": values("undefer", (0, 1), (2, 1), (5, 2), (10, 2), (20, 1)),
    "inputs_simplify": flag("inputs_simplify", True, 0.25),
    "inputs_first": flag("inputs_first", False, 0.4),
    "orphans": flag("orphans", True, 0.25),
    "support": values("support", ("off", 10), ("goal", 1), ("wide", 1)),
    "split": values("split", ("off", 3), ("given", 2), ("new", 3)),
    "ground": {
        "": 10,
        "ground_check=200": 1,
        "global_subsumption=on": 1,
        "ground_check=100,global_subsumption=on": 1,
    },
    "ordering": values("ordering", ("kbo", 4), ("lpo", 1)),
    "precedence": values(
        "precedence",
        ("rare", 4),
        ("arity", 2),
        ("unary", 1),
        ("constants", 1),
        ("few_arguments", 1),
        ("common", 1),
        ("late", 1),
        ("early", 1),
        ("random", 1),
    ),
    "goal_symbols": values("goal_symbols", ("anywhere", 3), ("high", 1), ("low", 1)),
    "new_symbols": values("new_symbols", ("anywhere", 3), ("high", 1), ("low", 1)),
    "weights": values(
        "weights",
        ("uniform", 4),
        ("arity", 1),
        ("rare", 2),
        ("rank", 1),
        ("constants", 1),
        ("random", 1),
    ),
    "weightless": flag("weightless", False, 0.25),
    "literals": values("literals", ("equality_low", 2), ("uniform", 1), ("predicate", 1)),
    "select": values(
        "select",
        ("best", 3),
        ("always", 3),
        ("ambiguous", 3),
        ("maximal", 1),
        ("never", 0.7),
        ("any", 2),
    ),
    "prefer": values(
        "prefer",
        ("heavy", 2),
        ("lopsided", 2),
        ("specific", 2),
        ("symbols", 2),
        ("light", 0.5),
        ("rare", 1),
        ("lookahead", 2),
    ),
    "avoid_heads": flag("avoid_heads", False, 0.3),
    "flip": values("flip", ("none", 16), ("all", 1), ("common", 1), ("random", 1)),
    "aftercheck": flag("aftercheck", True, 0.3),
    "nuclei": values("nuclei", ("off", 6), ("units", 1), ("hyper", 0.5), ("units_only", 1)),
    "cut": flag("cut", True, 0.15),
    "screen": flag("screen", False, 0.3),
    "condense": flag("condense", False, 0.3),
    "backward_subsume": values("backward_subsume", ("all", 2), ("off", 1), ("units", 1)),
    "split_general": flag("split_general", False, 0.1),
    "oldest": {
        "by_age=0": 1,
        "": 3,
        "by_age=4": 1.5,
        "by_age=15": 0.7,
        "by_age=0,by_order=1": 2,
        "by_age=0,by_order=4": 1,
    },
    "by_weight": values("by_weight", (2, 2), (0, 2), (8, 2), (30, 1)),
    "by_goal": values("by_goal", (3, 2), (0, 2), (10, 2), (30, 1)),
    "by_support": values("by_support", (0, 4), (2, 1), (8, 1)),
    "by_level": {"": 6, "by_level=2,levels=on": 1, "by_level=8,levels=on": 1},
    "by_length": values("by_length", (0, 5), (2, 1), (8, 1)),
    "by_advice": values("by_advice", (0, 1), (5, 1), (20, 2), (100, 2), (500, 1)),
    "advisor": values("advisor", ("general", 2), ("equations", 1), ("predicates", 1), ("mixed", 1)),
    "premises": values("premises", (100, 8), (20, 0.5), (35, 1), (65, 1.5)),
    "costs": values(
        "costs", ("uniform", 4), ("rare", 1), ("common", 1), ("arity", 1), ("leaves", 1)
    ),
    "variable_cost": values("variable_cost", (100, 3), (30, 1), (60, 2), (160, 1.5), (300, 0.7)),
    "literal_cost": values("literal_cost", (0, 3), (150, 1), (600, 1)),
    "depth_cost": values("depth_cost", (0, 4), (100, 1), (400, 0.5)),
    "age_cost": values("age_cost", (0, 3), (30, 1), (150, 1)),
    "assumption_cost": values("assumption_cost", (0, 3), (50, 1), (300, 1)),
    "goal_cost": values("goal_cost", (40, 2), (10, 1), (70, 1)),
    "positive_factor": values("positive_factor", (100, 3), (50, 1), (200, 1.5)),
    "axiom_factor": values("axiom_factor", (100, 4), (60, 0.5), (150, 2), (300, 1), (1000, 0.5)),
    "shared": flag("shared", False, 0.3),
    "seed": values("seed", (0, 4), (1, 1), (2, 1), (3, 1), (4, 1)),
}

EQUALITY: Genes = {
    "extensionality": flag("extensionality", False, 0.4),
    "rewrite_conditional": flag("rewrite_conditional", False, 0.4),
    "name_goal": values("name_goal", ("off", 3), ("all", 1.5)),
    "split_inequalities": values("split_inequalities", (0, 8), (3, 1)),
    "equality_proxy": values("equality_proxy", ("off", 40), ("reflexive", 1), ("congruence", 1)),
    "prime": flag("prime", False, 0.25),
    "join": flag("join", False, 0.25),
    "substitute": flag("substitute", False, 0.65),
    "ac": flag("ac", True, 0.15),
    "rewrite_unoriented": flag("rewrite_unoriented", True, 0.15),
    "backward_rewrite": flag("backward_rewrite", True, 0.15),
    "larger_factor": values("larger_factor", (100, 3), (50, 0.7), (200, 1.5), (400, 1)),
}

MODELS: Genes = {
    "model_start": values("model_start", (1, 6), (4, 1), (8, 1)),
    "model_growth": values("model_growth", (0, 2), (50, 1)),
    "model_arity": values("model_arity", (0, 4), (2, 1), (3, 1), (5, 2)),
    "model_patience": values("model_patience", (0, 2), (300, 1), (3000, 1)),
    "model_stable": flag("model_stable", True, 0.3),
    "model_sorts": flag("model_sorts", True, 0.2),
    "model_eager": values("model_eager", (5000, 2), (500, 1), (1000000, 1)),
}

INSTANCES: Genes = {
    "instance_selection": values(
        "instance_selection", ("specific", 1), ("negative", 1), ("positive", 1), ("rare", 1)
    ),
    "instance_age": values("instance_age", (5, 2), (1, 1), (30, 1)),
    "grounding_limit": values("grounding_limit", (200000, 2), (1000000, 1), (0, 1)),
}

TRIGGERS: Genes = {
    "trigger_size": values("trigger_size", ("smallest", 2), ("largest", 1)),
    "trigger_multiple": values("trigger_multiple", (2, 3), (1, 1), (6, 1)),
    "trigger_both": flag("trigger_both", False, 0.25),
    "trigger_loops": flag("trigger_loops", False, 0.25),
    "trigger_relevancy": flag("trigger_relevancy", True, 0.2),
    "trigger_goal": values("trigger_goal", (1, 2), (0, 1), (3, 1)),
    "trigger_open": values("trigger_open", (1, 2), (0, 0.5), (3, 2)),
    "trigger_fair": values("trigger_fair", (50, 2), (0, 1), (150, 1)),
    "trigger_batch": values("trigger_batch", (500, 2), (50, 1), (3000, 1)),
    "trigger_lazy": flag("trigger_lazy", True, 0.3),
    "trigger_restart": flag("trigger_restart", True, 0.3),
    "trigger_cases": values("trigger_cases", (1, 3), (0, 1), (3, 1)),
    "trigger_unmet": values("trigger_unmet", (2, 3), (0, 1)),
    "trigger_enumerate": values("trigger_enumerate", (0, 8), (5, 1), (25, 1)),
    "trigger_lemmas": values("trigger_lemmas", (0, 3), (300, 1), (1000, 1), (3000, 0.5)),
}

TRIGGER_ARITHMETIC: Genes = {
    "trigger_patience": values("trigger_patience", (20, 3), (3, 1), (200, 1)),
    "trigger_shift": flag("trigger_shift", True, 0.25),
    "trigger_equate": flag("trigger_equate", True, 0.4),
    "trigger_bounds": values("trigger_bounds", (0, 2), (5, 1), (20, 1)),
    "trigger_pairs": values("trigger_pairs", (6, 2), (0, 1), (2, 1)),
}

ARITHMETIC: Genes = {
    "arithmetic_lpo": flag("arithmetic_lpo", True, 0.5),
    "chaining": flag("chaining", True, 0.15),
    "abstraction": values("abstraction", ("numerals", 2), ("off", 1), ("operators", 1), ("all", 1)),
    "theory_instances": values("theory_instances", ("unshielded", 3), ("off", 1), ("all", 1)),
    "theory_axioms": values("theory_axioms", ("terms", 4), ("off", 1), ("general", 1)),
    "theory_check": values("theory_check", (20, 2), (0, 1), (100, 1)),
    "theory_conflicts": values("theory_conflicts", (8, 2), (2, 1), (30, 1)),
    "select_comparisons": flag("select_comparisons", False, 0.3),
    "operator_cost": values("operator_cost", (50, 2), (15, 1), (100, 1)),
}

# Every strategy for a library has one of these.
FILTERS = [
    "sine=120,sine_depth=2,sine_most=200",
    "sine=100,sine_depth=1",
    "sine=150,sine_most=500",
    "sine=300,sine_depth=1,sine_most=1000",
    "sine=100,sine_most=100",
    "sine=200,sine_depth=2,sine_most=1500",
    "sine=120,sine_depth=3,sine_most=1000",
    "sine=500,sine_depth=2,sine_most=3000",
    "sine=150,sine_most=60",
    "sine=120,sine_most=4000",
]

# Where the SAT engines and plain ordered resolution start from: a line, its ticks, and its only
# shape if it has one.
SEEDS = [
    ("engine=models", 180_000_000, ""),
    ("engine=models,eliminate=on,model_arity=5", 20_000_000, ""),
    ("engine=models,model_growth=50,model_patience=3000,model_eager=500", 20_000_000, ""),
    ("engine=instances", 40_000_000, "flat"),
    ("engine=instances,eliminate=on,split_general=on", 20_000_000, "flat"),
    ("engine=instances,eliminate=on,grounding_limit=0", 10_000_000, "flat"),
    ("engine=instances,eliminate=on", 5_000_000, "plain"),
    ("weights=rank,select=never", 30_000_000, "flat"),
    ("weights=rank,select=never", 8_000_000, "plain"),
    ("engine=triggers", 20_000_000, ""),
    ("engine=triggers,premises=35,trigger_open=3", 8_000_000, ""),
    ("engine=triggers,naming=40,by_advice=100,trigger_open=3,trigger_lemmas=1000", 8_000_000, ""),
    ("loop=otter,split=new,nuclei=units_only,by_advice=5", 8_000_000, ""),
    ("engine=triggers,naming=40,unfold=all,eliminate=on", 8_000_000, "arithmetic"),
]

GENES: Genes = {
    "engine": ENGINE,
    **PREPARATION,
    **SATURATION,
    **EQUALITY,
    **MODELS,
    **INSTANCES,
    **TRIGGERS,
    **TRIGGER_ARITHMETIC,
    **ARITHMETIC,
}
OWNER = {
    setting.split("=")[0]: gene
    for gene, choices in GENES.items()
    for choice in choices
    for setting in choice.split(",")
    if setting
}

FORMULA_GENES = {"naming", "miniscoping"}
CLAUSE_GENES = {
    "eliminate",
    "split",
    "ground",
    "literals",
    "select",
    "prefer",
    "avoid_heads",
    "flip",
    "aftercheck",
    "nuclei",
    "cut",
    "screen",
    "condense",
    "split_general",
    "by_length",
    "literal_cost",
    "assumption_cost",
    "equality_proxy",
    "extensionality",
    "rewrite_conditional",
    "substitute",
    "sine",
    "premises",
    "by_level",
}
IDLE = {
    "unit": FORMULA_GENES | CLAUSE_GENES,
    "clauses": FORMULA_GENES,
    "horn": FORMULA_GENES | {"unfold", *EQUALITY},
    "plain": {"unfold", *EQUALITY},
}


def genes_for(shape: str, engine: str) -> list[str]:
    own = {
        "": [*SATURATION, *EQUALITY],
        "engine=models": [*MODELS],
        "engine=instances": [*INSTANCES, "split_general"],
        "engine=triggers": [*TRIGGERS, "premises", "by_advice", "advisor", "select", "substitute"],
    }[engine]
    if shape == "arithmetic":
        own += {"": [*ARITHMETIC], "engine=triggers": [*TRIGGER_ARITHMETIC]}.get(engine, [])
    idle = IDLE.get(shape, set()) | ({"sine"} if engine == "engine=models" else set())
    return [gene for gene in [*PREPARATION, *own] if gene not in idle]


def spell(genome: Genome) -> str:
    return ",".join(genome[gene] for gene in GENES if genome.get(gene)) or "default"


def parse(line: str) -> Genome:
    genome: Genome = {}
    for setting in line.split(",") if line != "default" else []:
        gene = OWNER[setting.split("=")[0]]
        genome[gene] = f"{genome[gene]},{setting}" if gene in genome else setting
    return genome


def draw(rng: random.Random, gene: str, effects: Effects, sharpness: float) -> str:
    choices = GENES[gene]
    weights = [
        weight * math.exp(sharpness * effects.get(f"{gene}:{choice}", 0))
        for choice, weight in choices.items()
    ]
    return rng.choices(list(choices), weights)[0]


def spell_for(rng: random.Random, shape: str, genome: Genome) -> str:
    if shape == "library" and genome.get("sine") not in FILTERS:
        genome["sine"] = rng.choice(FILTERS)
    return spell(genome)


def sample(rng: random.Random, shape: str, effects: Effects, sharpness: float) -> str:
    engines = ARITHMETIC_ENGINE if shape == "arithmetic" else ENGINE
    engine = rng.choices(list(engines), list(engines.values()))[0]
    genome = {gene: draw(rng, gene, effects, sharpness) for gene in genes_for(shape, engine)}
    return spell_for(rng, shape, {"engine": engine, **genome})


def mutate(
    rng: random.Random, shape: str, line: str, effects: Effects, sharpness: float, share: float
) -> str:
    genome = parse(line)
    for gene in genes_for(shape, genome.get("engine", "")):
        if rng.random() < share:
            genome[gene] = draw(rng, gene, effects, sharpness)
    return spell_for(rng, shape, genome)


def is_complete(line: str) -> bool:
    is_fair = "by_age=0" not in line or "by_order" in line
    return is_fair and not any(
        mark in line
        for mark in (
            "engine=",
            "sine=",
            "premises=",
            "loop=limited",
            "support=goal",
            "support=wide",
            "select=any",
            "nuclei=hyper",
            "nuclei=units_only",
            "prime=on",
            "substitute=on",
            "join=on",
            "rewrite_conditional=on",
            "proxy=",
        )
    )
