/* Equational reasoning as chains s = ... = t.
 *
 * Superposition of l = r into a[l] = b gives a[r] = b, and so the short chain a[r] = a[l] = b. A
 * lemma starts from that, and puts for a link the chain of its equation if nothing else uses that
 * equation and the result stays short. Other equations become lemmas of their own, so all the
 * chains together have about as many links as the proof has steps.
 *
 * A disequation is treated as an equation: its chain has one link that is a disequation again. The
 * step to $false closes that chain to a ring. Cut open at that link, the ring proves the goal.
 *
 * Every link is confirmed by matching its equation. A step for which that fails stays a step. */
#include "evidence/render/reading/reading.h"

enum {
  LONGEST_CHAIN = 12, /* links, up to which a lemma takes in the chains of others */
  LONGEST_RUN = 40,   /* the same for the equation that a run of rewriting starts from */
  MOST_REPEATED = 4,  /* steps behind a chain of one link that is taken in at every use */
  MOST_POSITIONS = 8,
  GROWTH = 3, /* a term may be this many times larger than the step that it comes from, ... */
  SLACK = 60, /* ... and this many nodes more */
};

typedef struct {
  Chain chain;     /* of this one step */
  uint32_t taken;  /* a bit for each link whose own chain is to be put in */
  uint32_t length; /* of the chain then */
  uint32_t steps;  /* that it then stands for */
  uint64_t most;   /* nodes in an instance of its terms */
} Short;

struct Chains {
  Reading *reading;
  Context *context;
  Short *shorts; /* by step */
  Images images;
  Map variables; /* that the chain in hand has */
};

static SyntaxTree formula_of(const Chains *chains, StepId id) {
  return proof_step(chains->reading->proof, id)->formula;
}

static bool is_unit(const Chains *chains, StepId id) {
  return proof_step(chains->reading->proof, id)->is_clause &&
         tree_is_equation(tree_atom(formula_of(chains, id)));
}

static bool is_denial(const Chains *chains, StepId id) {
  return formula_of(chains, id)->kind == TPTP_NOT;
}

static SyntaxTree chain_end(const Chain *chain) {
  return chain_term(chain, chain->links.count);
}

static void reverse(Chain *chain) {
  SyntaxTree end = chain_end(chain);
  for (uint32_t i = chain->links.count; i--;) {
    chain->links.items[i].to = chain_term(chain, i);
    chain->links.items[i].is_reversed ^= true;
  }
  for (uint32_t i = 0, j = chain->links.count; i + 1 < j; i++, j--) {
    Link link = chain->links.items[i];
    chain->links.items[i] = chain->links.items[j - 1];
    chain->links.items[j - 1] = link;
  }
  chain->start = end;
}

/* Whether the link's equation leads from `from` to its term. Leaves the matcher in `images`. */
static bool confirm(Chains *chains, SyntaxTree from, Link link) {
  SyntaxTree equation = tree_atom(formula_of(chains, link.equation));
  images_clear(&chains->images);
  return trees_agree_around(from, link.to, link.place) &&
         images_match(&chains->images, tree_side(equation, link.is_reversed), from + link.place) &&
         images_match(&chains->images, tree_side(equation, !link.is_reversed),
                      link.to + link.place);
}

/* Leaves out a link that changes nothing, and two of which the second undoes the first. */
static void append(Chains *chains, Chain *chain, Link link) {
  uint32_t count = chain->links.count;
  bool may_go = !is_denial(chains, link.equation);
  if (may_go && syntax_trees_equal(chain_end(chain), link.to))
    return;
  if (may_go && count && !is_denial(chains, vec_last(&chain->links).equation) &&
      syntax_trees_equal(chain_term(chain, count - 1), link.to))
    chain->links.count--;
  else
    vec_push(chains->context, &chain->links, link);
}

/* ---- The chain of one step ---- */

/* The parent's equation after its substitution; NULL if that is out of proportion. */
static SyntaxTree instance_of(Chains *chains, const Step *step, const StepParent *parent) {
  SyntaxTree equation = tree_atom(formula_of(chains, parent->step));
  uint64_t size = (uint64_t)step->formula->size + equation->size;
  images_clear(&chains->images);
  vec_each (StepBinding, binding, &parent->substitution) {
    images_set(&chains->images, binding->variable, binding->term);
    size += binding->term->size;
  }
  return images_apply(&chains->images, equation, GROWTH * size + SLACK);
}

/* Rewrites the ends of the two chains at the step's positions. */
static bool rewrite_sides(Chains *chains, const Step *step, Chain sides[2]) {
  const StepParent *partner = &step->parents.items[1];
  if (!is_unit(chains, partner->step) || is_denial(chains, partner->step) || !step->sides.count ||
      step->positions.count > MOST_POSITIONS)
    return false;
  SyntaxTree equation = instance_of(chains, step, partner);
  bool is_reversed = step->sides.items[0];
  vec_each (Numbers, position, &step->positions) {
    if (!equation || position->count < 2 || position->items[1] > 1)
      return false;
    Chain *side = &sides[position->items[1]];
    SyntaxTree from = chain_end(side);
    SyntaxTree redex = tree_at(chains->context, from, position->items + 2, position->count - 2);
    if (!redex)
      return false;
    Link link = {partner->step, is_reversed, .place = (uint32_t)(redex - from)};
    link.to = tree_replace(chains->context, from, link.place, tree_side(equation, !is_reversed));
    append(chains, side, link);
  }
  return true;
}

static bool has_ends(const Chain *chain, SyntaxTree equation) {
  return syntax_trees_equal(chain->start, tree_side(equation, 0)) &&
         syntax_trees_equal(chain_end(chain), tree_side(equation, 1));
}

static bool derive_equation(Chains *chains, StepId id, Chain *chain) {
  const Step *step = proof_step(chains->reading->proof, id);
  StepId main = step_first_parent(step);
  if (!is_unit(chains, main) || is_denial(chains, main) != is_denial(chains, id))
    return false;
  SyntaxTree before = instance_of(chains, step, step->parents.items);
  if (!before)
    return false;
  Chain sides[2] = {{.start = tree_side(before, 0)}, {.start = tree_side(before, 1)}};
  if (step->parents.count > 1 && !(step_rewrites(step) && rewrite_sides(chains, step, sides)))
    return false;
  *chain = sides[0];
  reverse(chain);
  append(chains, chain, (Link){main, .to = sides[1].start});
  vec_each (Link, link, &sides[1].links)
    append(chains, chain, *link);
  vec_free(chains->context, &sides[1].links);
  if (!has_ends(chain, tree_atom(step->formula)))
    reverse(chain);
  return has_ends(chain, tree_atom(step->formula));
}

/* $false from s != t, where s is t or another parent says that they are equal. */
static bool close_ring(Chains *chains, const Step *step, Chain *ring) {
  const StepParent *denial = NULL, *equation = NULL;
  vec_each (const StepParent, parent, &step->parents) {
    const StepParent **role = is_denial(chains, parent->step) ? &denial : &equation;
    if (*role || !is_unit(chains, parent->step))
      return false;
    *role = parent;
  }
  SyntaxTree denied = denial ? instance_of(chains, step, denial) : NULL;
  if (!denied)
    return false;
  ring->start = tree_side(denied, 0);
  append(chains, ring, (Link){denial->step, .to = tree_side(denied, 1)});
  if (equation) {
    Link link = {equation->step, .to = ring->start};
    link.is_reversed = !confirm(chains, chain_end(ring), link);
    append(chains, ring, link);
  }
  return syntax_trees_equal(ring->start, chain_end(ring));
}

static bool is_taken_in(const Chains *chains, StepId id, const Short *user, StepId equation) {
  const Short *used = &chains->shorts[equation];
  const Line *line = &chains->reading->lines[equation];
  if (!used->chain.start || line->split)
    return false;
  if (used->length <= 1 && used->steps <= MOST_REPEATED)
    return true;
  uint32_t links = 0;
  vec_each (Link, link, &user->chain.links)
    links += link->equation == equation;
  if (line->uses > 1 || links > 1)
    return false;
  const Step *step = proof_step(chains->reading->proof, id);
  bool is_run = step_has_rule(step, "rewriting") && equation == step_first_parent(step);
  if (is_denial(chains, equation)) /* the goal's chain cannot be cut into lemmas */
    return true;
  if (!tree_is_equation(step->formula))
    return used->length <= (step->formula->kind == TPTP_FALSE ? LONGEST_RUN : LONGEST_CHAIN / 2);
  return user->length + used->length - 1 <= (is_run ? LONGEST_RUN : LONGEST_CHAIN);
}

static void make_short(Chains *chains, StepId id) {
  const Step *step = proof_step(chains->reading->proof, id);
  Short made = {.steps = 1};
  if (step->formula->kind == TPTP_FALSE
          ? !close_ring(chains, step, &made.chain)
          : !is_unit(chains, id) || !derive_equation(chains, id, &made.chain))
    return;
  made.length = made.chain.links.count;
  made.most = made.chain.start->size;
  for (uint32_t i = 0; i < made.chain.links.count; i++) {
    Link link = made.chain.links.items[i];
    if (!confirm(chains, chain_term(&made.chain, i), link))
      return;
    made.most = link.to->size > made.most ? link.to->size : made.most;
    if (is_taken_in(chains, id, &made, link.equation)) {
      made.taken |= 1U << i;
      made.length += chains->shorts[link.equation].length - 1;
      made.steps += chains->shorts[link.equation].steps;
    }
  }
  made.most = GROWTH * made.most + SLACK;
  chains->shorts[id] = made;
}

Chains *chains_new(Reading *reading) {
  Context *context = reading->context;
  Chains chains = {reading, context, memory_new(context, Short, reading->last + 1),
                   .images.context = context};
  for (StepId id = 1; id <= reading->last; id++) {
    const Step *step = proof_step(reading->proof, id);
    const Line *line = &reading->lines[id];
    if (line->uses && line->kind == LINE_INFERENCE && step->is_clause && step->parents.count)
      make_short(&chains, id);
  }
  return memory_copy(context, &chains, sizeof chains);
}

/* ---- Whole chains ---- */

/* A variable that is in neither end of a chain may be anything, and stays apart from the others. */
static void bind_inner_variables(Chains *chains, SyntaxTree term) {
  for (SyntaxTree node = term; node < term + term->size; node++)
    if (node->kind == TPTP_VARIABLE && !images_get(&chains->images, node))
      images_set(&chains->images, node,
                 take_variable(chains->reading->proof->syntax, &chains->variables, node));
}

/* The short chain of the link's equation, as it applies there. False if its terms grow too much. */
static bool instantiate(Chains *chains, SyntaxTree from, Link link, Chain *inner) {
  const Short *used = &chains->shorts[link.equation];
  uint64_t around = from->size - from[link.place].size;
  if (around > used->most || !confirm(chains, from, link))
    return false;
  inner->start = link.is_reversed ? link.to : from;
  vec_each (Link, general, &used->chain.links) {
    bind_inner_variables(chains, general->to);
    SyntaxTree term = images_apply(&chains->images, general->to, used->most - around);
    if (!term)
      return false;
    uint32_t place = images_place(&chains->images, general->to, general->place);
    Link own = {general->equation, general->is_reversed, link.place + place,
                tree_replace(chains->context, from, link.place, term)};
    vec_push(chains->context, &inner->links, own);
  }
  if (link.is_reversed)
    reverse(inner);
  return true;
}

/* Appends `links`, which are those of `step` in some instance, perhaps backwards. */
static void expand(Chains *chains, Chain *whole, const Chain *links, StepId step, bool backwards) {
  context_check_stack(chains->context);
  for (uint32_t i = 0, count = links->links.count; i < count; i++) {
    Link link = links->links.items[i];
    Chain inner = {0};
    bool is_taken = chains->shorts[step].taken >> (backwards ? count - 1 - i : i) & 1;
    if (is_taken && instantiate(chains, chain_term(links, i), link, &inner))
      expand(chains, whole, &inner, link.equation, link.is_reversed);
    else
      append(chains, whole, link);
    vec_free(chains->context, &inner.links);
  }
}

/* Makes the ring a chain from the left side of its disequation to the right, and returns that. */
static StepId cut_ring(Chains *chains, Chain *ring) {
  uint32_t cut = 0, count = ring->links.count;
  while (!is_denial(chains, ring->links.items[cut].equation))
    cut++;
  Link denial = ring->links.items[cut];
  Chain chain = {.start = denial.to};
  for (uint32_t i = 1; i < count; i++)
    append(chains, &chain, ring->links.items[(cut + i) % count]);
  if (!denial.is_reversed)
    reverse(&chain);
  vec_free(chains->context, &ring->links);
  *ring = chain;
  return denial.equation;
}

static void take_variables(Chains *chains, const Chain *chain) {
  map_clear(&chains->variables);
  for (uint32_t i = 0; i <= chain->links.count; i++) {
    SyntaxTree term = chain_term(chain, i);
    for (SyntaxTree node = term; node < term + term->size; node++)
      if (node->kind == TPTP_VARIABLE)
        *map_at(chains->context, &chains->variables, node->value) = 1;
  }
}

/* A step that only restates or contradicts what was given needs no chain. */
static bool is_worthwhile(const Chains *chains, const Short *own, bool is_goal) {
  vec_each (Link, link, &own->chain.links)
    if (chains->shorts[link->equation].chain.start)
      return true;
  return own->length > 1U + is_goal;
}

bool reading_chain(Chains *chains, StepId id) {
  const Short *own = &chains->shorts[id];
  bool is_goal = formula_of(chains, id)->kind == TPTP_FALSE;
  if (!own->chain.start || is_denial(chains, id) || !is_worthwhile(chains, own, is_goal))
    return false;
  Chain chain = {.start = own->chain.start};
  take_variables(chains, &own->chain);
  expand(chains, &chain, &own->chain, id, false);
  StepId denial = is_goal ? cut_ring(chains, &chain) : 0;
  for (uint32_t i = 0; i < chain.links.count; i++)
    if (!confirm(chains, chain_term(&chain, i), chain.links.items[i]))
      return false;
  if (!chain.links.count)
    return false;
  Line *line = &chains->reading->lines[id];
  line->kind = is_goal ? LINE_GOAL : LINE_LEMMA;
  line->source = denial;
  line->is_turned = !is_goal && chain_end(&chain)->size > chain.start->size;
  if (line->is_turned)
    reverse(&chain);
  line->chain = chain;
  return true;
}
