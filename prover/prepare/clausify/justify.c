/* The steps from the input to a clause, written when a proof needs that clause.
 * docs/clausification.md has the rules.
 *
 * Each Skolemization repeats the whole formula. So only the quantifiers above a clause's literals
 * are replaced, and a small conjunct of a large formula is first taken out as a part of its own.
 */
#include "logic/clause/steps.h"
#include "logic/term/walk.h"
#include "prepare/clausify/clausify.h"
#include "prepare/clausify/transcript.h"

enum { LARGE_FORMULA = 64 }; /* literals */

/* A clause, as the literals of its sentence that it took. */
typedef struct {
  uint32_t sentence, first, count;
} Choice;

/* A formula of the input, translated again. */
typedef struct Record {
  Translation translation;
  StepId premise;
  Numbers definitions; /* their steps */
  VEC(Choice) choices; /* by tag, from the origin's first */
  Formulas literals;
  SyntaxTree **images; /* by sentence and variable: the variable itself, or its Skolem term */
} Record;

static StepId derive(Transcript *transcript, Step step, StepId parent) {
  step_add_parent(transcript->proof->context, &step, parent);
  return proof_add(transcript->proof, &step);
}

static SyntaxTree express(Transcript *transcript, const Formula *formula, SyntaxTree *images,
                          uint32_t part) {
  syntax_add_formula(transcript->syntax, transcript->clausifier->store->terms, formula, images,
                     part);
  return syntax_finish(transcript->syntax);
}

/* ---- From the premise to negation normal form */

/* For a formula whose variables are still levels. */
static SyntaxTree express_closed(Transcript *transcript, const Formula *formula) {
  Clausifier *clausifier = transcript->clausifier;
  vec_extend(clausifier->context, &transcript->images, clausifier->binder_at.count);
  return express(transcript, formula, transcript->images.items, 0);
}

static StepId write_definition(Transcript *transcript, const Definition *definition) {
  FormulaPool *pool = &transcript->clausifier->pool;
  Formula *head = formula_literal(pool, definition->head, false);
  Formula *equivalence = formula_equivalence(pool, head, definition->body, false);
  return proof_define_symbol(
      transcript->proof, pool->terms, term_cell(pool->terms, definition->head)->symbol,
      express_closed(transcript, definition_close(pool, definition, equivalence)));
}

typedef struct {
  Context *context;
  Record *record;
  uint32_t sentence;
} Recording;

static void record_choice(void *user, const Formulas *chosen) {
  const Recording *recording = user;
  Record *record = recording->record;
  Choice choice = {recording->sentence, record->literals.count, chosen->count};
  vec_push(recording->context, &record->choices, choice);
  vec_each (Formula *, literal, chosen)
    vec_push(recording->context, &record->literals, *literal);
}

static Record *record_new(Transcript *transcript, const FormulaOrigin *origin) {
  Clausifier *clausifier = transcript->clausifier;
  Context *context = clausifier->context;
  Record *record = memory_new(context, Record, 1);
  Translation *translation = &record->translation;
  clausifier->next_symbol = origin->first_symbol;
  translate(clausifier, origin, translation);
  for (uint32_t i = 0; i < translation->sentences.count; i++)
    distribute(clausifier, translation->sentences.items[i].scoped, record_choice,
               &(Recording){context, record, i});
  record->images = memory_new(context, SyntaxTree *, translation->sentences.count);
  record->premise = transcript_premise(transcript, origin);
  vec_each (Definition, definition, &translation->definitions) {
    StepId step = write_definition(transcript, definition);
    vec_push(context, &record->definitions, step);
  }
  return record;
}

static StepId write_normal_form(Transcript *transcript, const FormulaOrigin *origin,
                                const Record *record, const Sentence *sentence) {
  Step step = {.rule = "implication", .formula = express_closed(transcript, sentence->normal)};
  if (sentence->definition)
    return derive(transcript, step, record->definitions.items[sentence->definition - 1]);
  if (!origin_is_question(transcript->clausifier, origin)) {
    SyntaxTree premise = proof_step(transcript->proof, record->premise)->formula;
    if (!record->definitions.count && syntax_trees_equal(step.formula, premise))
      return record->premise;
    step.rule = record->definitions.count ? "fold" : "nnf";
  }
  step_add_parent(transcript->proof->context, &step, record->premise);
  vec_each (StepId, definition, &record->definitions)
    step_add_parent(transcript->proof->context, &step, *definition);
  return proof_add(transcript->proof, &step);
}

static StepId write_scoped(Transcript *transcript, const FormulaOrigin *origin,
                           const Record *record, const Sentence *sentence) {
  StepId step = write_normal_form(transcript, origin, record, sentence);
  if (sentence->scoped == sentence->normal)
    return step;
  return derive(transcript,
                (Step){"miniscope", .formula = express_closed(transcript, sentence->scoped)}, step);
}

void transcript_write_sentences(Transcript *transcript, const FormulaOrigin *origin,
                                SentenceSink take, void *user) {
  const Record *record = record_new(transcript, origin);
  for (int of_names = false; of_names <= true; of_names++)
    vec_each (Sentence, sentence, &record->translation.sentences)
      if ((sentence->definition > 0) == of_names)
        take(user, sentence, write_scoped(transcript, origin, record, sentence));
}

/* ---- Giving each quantifier a variable of its own */

typedef struct {
  Clausifier *clausifier;
  uint32_t variables; /* the universal ones keep the numbers that Skolemization gave them */
  Formulas quantifiers;
} Rectification;

/* Also links each formula to its parent, and counts its literals. */
static void renumber(Rectification *rectification, Formula *formula) {
  Clausifier *clausifier = rectification->clausifier;
  tick(clausifier->context, 2);
  if (formula->kind == FORMULA_ATOM) {
    formula->atom =
        term_instantiate(clausifier->store->terms, formula->atom, clausifier->values.items);
    formula->size = 1;
  } else if (formula_is_quantified(formula)) {
    uint32_t number = formula->kind == FORMULA_FORALL ? variable_index(formula->instance)
                                                      : rectification->variables++;
    if (formula->sort)
      formula->sort =
          term_instantiate(clausifier->store->terms, formula->sort, clausifier->values.items);
    clausifier->values.items[formula->variable] = term_variable(number);
    formula->variable = number;
    vec_push(clausifier->context, &rectification->quantifiers, formula);
  }
  for (uint32_t i = 0; i < formula->count; i++) {
    renumber(rectification, formula->children[i]);
    formula->children[i]->parent = formula;
    formula->size += formula->children[i]->size;
  }
}

static bool repeats_a_name(Context *context, const Formulas *quantifiers) {
  Map seen = {0};
  vec_each (Formula *, quantifier, quantifiers)
    map_at(context, &seen, (uintptr_t)(*quantifier)->name);
  bool repeats = seen.count < quantifiers->count;
  map_free(context, &seen);
  return repeats;
}

/* Makes the sentence the first of its parts, and returns its variables. */
static SyntaxTree *rectify(Transcript *transcript, const Sentence *sentence, StepId step) {
  Clausifier *clausifier = transcript->clausifier;
  Context *context = clausifier->context;
  Rectification rectification = {.clausifier = clausifier, .variables = sentence->universals};
  renumber(&rectification, sentence->scoped);
  SyntaxTree *images = memory_new(context, SyntaxTree, rectification.variables + 1);
  bool renames = repeats_a_name(context, &rectification.quantifiers);
  Syntax *syntax = transcript->syntax;
  for (uint32_t i = 0; i < rectification.quantifiers.count; i++) {
    Formula *quantifier = rectification.quantifiers.items[i];
    SyntaxTree variable =
        renames ? syntax_numbered_variable(syntax, i) : syntax_variable(syntax, quantifier->name);
    quantifier->name = syntax->names->variables[variable->value];
    images[quantifier->variable] = variable;
  }
  vec_free(context, &rectification.quantifiers);
  if (renames)
    step = derive(transcript,
                  (Step){"rectify", .formula = express(transcript, sentence->scoped, images, 0)},
                  step);
  vec_push(context, &transcript->parts, (Part){sentence->scoped, step});
  return images;
}

/* ---- Skolemization, as far as a clause needs it */

static void restate(Transcript *transcript, uint32_t number, SyntaxTree *images, Step step,
                    StepId parent) {
  Part *part = &transcript->parts.items[number - 1];
  step.formula = express(transcript, part->root, images, number);
  part->step = derive(transcript, step, parent);
}

static void replace_quantifier(Transcript *transcript, Formula *quantifier, SyntaxTree *images) {
  const TermBank *bank = transcript->clausifier->store->terms;
  Symbol symbol = term_cell(bank, quantifier->instance)->symbol;
  Step step = {.rule = "skolemize",
               .symbol = symbol_info(bank, symbol)->name,
               .type = symbol_type_to_syntax(transcript->syntax, bank, symbol),
               .variable = images[quantifier->variable],
               .term = term_to_syntax(transcript->syntax, bank, quantifier->instance, images)};
  images[quantifier->variable] = step.term;
  quantifier->is_replaced = true;
  restate(transcript, quantifier->part, images, step,
          transcript->parts.items[quantifier->part - 1].step);
}

/* Writes the steps that the path from the sentence down to this formula needs. */
static void reach(Transcript *transcript, Formula *formula, SyntaxTree *images) {
  if (formula->is_reached)
    return;
  Formula *parent = formula->parent;
  if (parent) {
    reach(transcript, parent, images);
    formula->part = parent->part;
    formula->is_asserted =
        parent->is_asserted && (parent->kind == FORMULA_AND || parent->kind == FORMULA_EXISTS);
  }
  formula->is_reached = true;
  Part whole = transcript->parts.items[formula->part - 1];
  /* At most half, so that no literal is repeated in more than logarithmically many parts. */
  if (formula->is_asserted && whole.root->size > LARGE_FORMULA &&
      formula->size <= whole.root->size / 2) {
    vec_push(transcript->clausifier->context, &transcript->parts, (Part){.root = formula});
    formula->part = transcript->parts.count;
    restate(transcript, formula->part, images, (Step){.rule = "conjunct"}, whole.step);
  }
  if (formula->kind == FORMULA_EXISTS)
    replace_quantifier(transcript, formula, images);
}

/* ---- The clause */

static SyntaxTree *write_sentence(Transcript *transcript, const FormulaOrigin *origin,
                                  const Record *record, const Sentence *sentence) {
  SyntaxTree *images =
      rectify(transcript, sentence, write_scoped(transcript, origin, record, sentence));
  sentence->scoped->part = transcript->parts.count;
  sentence->scoped->is_asserted = true;
  return images;
}

static StepId write_clause(Transcript *transcript, const Record *record, Choice choice,
                           const Clause *clause) {
  ClauseStore *store = transcript->clausifier->store;
  SyntaxTree *images = record->images[choice.sentence];
  Formula *last = record->translation.sentences.items[choice.sentence].scoped;
  Terms atoms = {0}, subterms = {0};
  for (uint32_t i = 0; i < choice.count; i++) {
    last = record->literals.items[choice.first + i];
    reach(transcript, last, images);
    vec_push(store->context, &atoms, last->instance);
  }
  Proof *proof = transcript->proof;
  Step step = clause_step(proof, "clausify", store, clause);
  StepParent *parent =
      step_add_parent(proof->context, &step, transcript->parts.items[last->part - 1].step);
  term_collect(store->terms, atoms.items, atoms.count, &subterms);
  uint32_t number = 0;
  vec_each (Term, term, &subterms)
    if (term_is_variable(*term))
      bind_clause_variable(proof, parent, images[variable_index(*term)], number++);
  vec_free(store->context, &atoms);
  vec_free(store->context, &subterms);
  return proof_add(transcript->proof, &step);
}

/* The last origin whose tags begin at or before this one. */
static uint32_t find_origin(const Clausifier *clausifier, uint32_t tag) {
  uint32_t low = 0, high = clausifier->origins.count;
  while (high - low > 1) {
    uint32_t middle = low + (high - low) / 2;
    if (clausifier->origins.items[middle].first_tag <= tag)
      low = middle;
    else
      high = middle;
  }
  return low;
}

static StepId justify(Justifier *self, Proof *proof, const Clause *clause, const StepId *parents) {
  (void)parents;
  Clausifier *clausifier = clausifier_of(self, of_formulas);
  Transcript *transcript = transcript_for(clausifier, proof);
  uint32_t tag = clause->derivation.tag, index = find_origin(clausifier, tag);
  const FormulaOrigin *origin = &clausifier->origins.items[index];
  if (!transcript->records[index])
    transcript->records[index] = record_new(transcript, origin);
  Record *record = transcript->records[index];
  Choice choice = record->choices.items[tag - origin->first_tag];
  if (!record->images[choice.sentence])
    record->images[choice.sentence] = write_sentence(
        transcript, origin, record, &record->translation.sentences.items[choice.sentence]);
  return write_clause(transcript, record, choice, clause);
}

uint32_t clausify_source(const Clause *clause) {
  Justifier *justifier = clause->derivation.justifier;
  if (!justifier || justifier->justify != justify)
    return UINT32_MAX;
  const Clausifier *clausifier = clausifier_of(justifier, of_formulas);
  return clausifier->origins.items[find_origin(clausifier, clause->derivation.tag)].input;
}

void justifiers_init(Clausifier *clausifier) {
  clausifier->of_formulas.justify = justify;
  clausifier->of_clauses.justify = justify_input;
  clausifier->of_denial.justify = justify_denial;
}
