#include "prepare/clausify/obligations.h"

#include "logic/clause/steps.h"
#include "logic/term/sort.h"
#include "prepare/clausify/transcript.h"

typedef struct {
  Clausifier *clausifier;
  TermBank *bank;
  Certificate *certificate;
  Proof *proof;
  Obligations obligations;
  Obligation next; /* has the step in hand, and the number of its next clause */
  Literals literals;
  bool equates_individuals;
} Listing;

static void add_obligation(Listing *listing, const Literal *literals, uint32_t length) {
  Context *context = listing->bank->context;
  Literal *copy = memory_new(context, Literal, length + 1);
  for (uint32_t i = 0; i < length; i++) {
    copy[i] = literals[i];
    listing->equates_individuals |=
        literal_is_positive_equation(listing->bank, copy[i]) &&
        equation_sort(listing->bank, copy[i]) == listing->bank->individuals;
  }
  tick(context, 2 + length);
  listing->next.literals = (LiteralSpan){copy, length};
  vec_push(context, &listing->obligations, listing->next);
  listing->next.number++;
}

/* ---- The formulas */

static void declare_skolem_symbols(const Listing *listing) {
  Syntax *syntax = listing->proof->syntax;
  for (Symbol symbol = 0; symbol < listing->bank->signature.symbols.count; symbol++) {
    const SymbolInfo *info = symbol_info(listing->bank, symbol);
    if (info->origin != SYMBOL_SKOLEM)
      continue;
    Step step = {"declaration", .symbol = info->name,
                 .type = symbol_type_to_syntax(syntax, listing->bank, symbol)};
    syntax_add(syntax, TPTP_TRUE, 0, 0);
    step.formula = syntax_finish(syntax);
    proof_add(listing->proof, &step);
  }
}

/* An input clause that has the literal $true became no Clause, and has no obligation. */
static void list_input_clauses(Listing *listing) {
  Clausifier *clausifier = listing->clausifier;
  const TptpProblem *problem = clausifier->problem;
  StepId *steps = memory_new(clausifier->context, StepId, problem->formula_count + 1);
  for (uint32_t i = 0; i < problem->formula_count; i++) {
    const TptpFormula *input = &problem->formulas[i];
    Step step = input_step(problem, i);
    if (input->is_clause && !input->has_boolean_terms && !tptp_is_goal(input->role))
      steps[i] = proof_add(listing->proof, &step);
  }
  vec_each (Clause *, clause, &clausifier->store->clauses)
    if (*clause && (*clause)->derivation.justifier == &clausifier->of_clauses) {
      listing->next = (Obligation){.step = steps[(*clause)->derivation.tag]};
      add_obligation(listing, (*clause)->literals, (*clause)->length);
    }
}

static void list_skolem_terms(const Listing *listing, const Formula *formula, SyntaxTrees *terms) {
  if (formula->kind == FORMULA_EXISTS) {
    SyntaxTree term =
        term_to_syntax(listing->proof->syntax, listing->bank, formula->instance, NULL);
    vec_push(listing->bank->context, terms, term);
  }
  for (uint32_t i = 0; i < formula->count; i++)
    list_skolem_terms(listing, formula->children[i], terms);
}

static void take_distributed(void *user, const Formulas *chosen) {
  Listing *listing = user;
  listing->literals.count = 0;
  vec_each (Formula *, literal, chosen)
    vec_push(listing->bank->context, &listing->literals,
             literal_make((*literal)->instance, (*literal)->negated));
  add_obligation(listing, listing->literals.items, listing->literals.count);
}

static void take_sentence(void *user, const Sentence *sentence, StepId step) {
  Listing *listing = user;
  SkolemTerms skolems = {.step = step};
  list_skolem_terms(listing, sentence->scoped, &skolems.terms);
  if (skolems.terms.count)
    vec_push(listing->bank->context, &listing->certificate->skolems, skolems);
  substitution_reserve(&listing->clausifier->store->substitution, sentence->universals);
  listing->next = (Obligation){.step = step};
  distribute(listing->clausifier, sentence->scoped, take_distributed, listing);
}

/* ---- The axioms */

static void add_axiom(Listing *listing, const char *rule, const Literal *literals,
                      uint32_t length) {
  Step step = literals_step(listing->proof, rule, listing->clausifier->store, literals, length, 0);
  listing->next = (Obligation){.step = proof_add(listing->proof, &step)};
  add_obligation(listing, literals, length);
}

static void add_disequation(Listing *listing, const char *rule, Term left, Term right) {
  Literal literal = literal_make(term_equation(listing->bank, left, right), true);
  add_axiom(listing, rule, &literal, 1);
}

static void list_distinct_objects(Listing *listing) {
  TermBank *bank = listing->bank;
  Terms objects = {0};
  for (Symbol symbol = 0; symbol < bank->signature.symbols.count; symbol++) {
    if (!symbol_info(bank, symbol)->is_distinct ||
        symbol_info(bank, symbol)->origin != SYMBOL_INPUT)
      continue;
    Term object = term_make_pushed(bank, symbol, 0);
    vec_each (Term, earlier, &objects)
      add_disequation(listing, "distinct_objects", *earlier, object);
    vec_push(bank->context, &objects, object);
  }
  vec_free(bank->context, &objects);
}

static void list_truth_values(Listing *listing) {
  TermBank *bank = listing->bank;
  add_disequation(listing, "truth_values", bank->truth[true], bank->truth[false]);
  for (Symbol symbol = 0; symbol < bank->signature.symbols.count; symbol++) {
    const SymbolInfo *info = symbol_info(bank, symbol);
    if (info->is_predicate || info->origin == SYMBOL_TRUTH ||
        symbol_sorts(bank, symbol)[info->arity] != bank->booleans)
      continue;
    substitution_reserve(&listing->clausifier->store->substitution, info->arity);
    for (uint32_t i = 0; i < info->arity; i++)
      term_push(bank, term_variable(i));
    Term term = term_make_pushed(bank, symbol, info->arity);
    Literal values[] = {literal_make(term_equation(bank, term, bank->truth[true]), false),
                        literal_make(term_equation(bank, term, bank->truth[false]), false)};
    add_axiom(listing, "truth_values", values, 2);
  }
}

Obligations obligations_write(const ClauseSet *set, Certificate *certificate) {
  Clausifier *clausifier = set->clausifier;
  Listing listing = {clausifier, set->store->terms, certificate, .proof = &certificate->derivation};
  Transcript *transcript = transcript_for(clausifier, listing.proof);
  if (listing.bank->is_typed)
    declare_skolem_symbols(&listing);
  list_input_clauses(&listing);
  bool has_booleans = false;
  vec_each (FormulaOrigin, origin, &clausifier->origins) {
    transcript_write_sentences(transcript, origin, take_sentence, &listing);
    has_booleans |= origin->lifting && origin->lifting->keeps_booleans;
  }
  if (listing.equates_individuals)
    list_distinct_objects(&listing);
  if (has_booleans)
    list_truth_values(&listing);
  return listing.obligations;
}
