#include "evidence/render/reading/abbreviations.h"

#include <string.h>

enum {
  LONG = 24,          /* characters */
  LONG_IN_CHAIN = 60, /* neighbouring lines always share terms, and the reader must compare them */
  OFTEN = 3,
  SATURATED = 1 << 30,
};

static uint32_t saturating_sum(uint32_t first, uint32_t second) {
  return first + second < SATURATED ? first + second : SATURATED;
}

static uint32_t head_width(const Abbreviations *abbreviations, SyntaxTree node) {
  const TptpProblem *names = abbreviations->syntax->names;
  if (node->kind == TPTP_VARIABLE)
    return (uint32_t)strlen(names->variables[node->value]);
  if (node->kind != TPTP_APPLY || names->symbols[node->value].operation > TPTP_NUMBER)
    return 1; /* most operators are written as a sign */
  return (uint32_t)strlen(names->symbols[node->value].name) + (node->size > 1);
}

static void add_parameter(SharedTerm *term, uint32_t variable) {
  if (term->parameter_count > MOST_PARAMETERS)
    return;
  for (uint32_t i = 0; i < term->parameter_count; i++)
    if (term->parameters[i] == variable)
      return;
  if (term->parameter_count < MOST_PARAMETERS)
    term->parameters[term->parameter_count] = variable;
  term->parameter_count++;
}

/* The numbers of its arguments are on the stack, from `first` on. */
static uint32_t add_term(Abbreviations *abbreviations, SyntaxTree tree, uint32_t first) {
  SharedTerm term = {tree, abbreviations->arguments.count,
                     .width = head_width(abbreviations, tree)};
  if (tree->kind == TPTP_VARIABLE)
    add_parameter(&term, tree->value);
  for (uint32_t i = first; i < abbreviations->stack.count; i++) {
    const SharedTerm *argument = &abbreviations->terms.items[abbreviations->stack.items[i]];
    vec_push(abbreviations->context, &abbreviations->arguments, abbreviations->stack.items[i]);
    term.width = saturating_sum(term.width, argument->width + 1);
    if (argument->parameter_count > MOST_PARAMETERS)
      term.parameter_count = argument->parameter_count;
    for (uint32_t j = 0; j < argument->parameter_count && j < MOST_PARAMETERS; j++)
      add_parameter(&term, argument->parameters[j]);
  }
  vec_extend(abbreviations->context, &abbreviations->terms, 1);
  vec_push(abbreviations->context, &abbreviations->terms, term);
  return abbreviations->terms.count - 1;
}

static uint32_t extend_prefix(Abbreviations *abbreviations, uint32_t prefix, uint32_t next) {
  Context *context = abbreviations->context;
  uint32_t *longer = map_at(context, &abbreviations->prefixes, key_pair(prefix, next));
  if (!*longer) {
    vec_push(context, &abbreviations->term_of_prefix, 0);
    *longer = abbreviations->term_of_prefix.count;
  }
  return *longer;
}

static uint32_t share(Abbreviations *abbreviations, SyntaxTree tree) {
  Context *context = abbreviations->context;
  context_check_stack(context);
  tick(context, 2);
  uint32_t first = abbreviations->stack.count;
  uint32_t prefix = extend_prefix(abbreviations, 0, (uint32_t)tree->value << 5 | tree->kind);
  tptp_each_child (child, tree) {
    uint32_t argument = share(abbreviations, child);
    vec_push(context, &abbreviations->stack, argument);
    prefix = extend_prefix(abbreviations, prefix, argument);
  }
  uint32_t *number = &abbreviations->term_of_prefix.items[prefix - 1];
  if (!*number)
    *number = add_term(abbreviations, tree, first);
  abbreviations->stack.count = first;
  return *number;
}

uint32_t abbreviations_find(Abbreviations *abbreviations, SyntaxTree term) {
  uint32_t width = 0;
  for (SyntaxTree node = term; node < term + term->size && width < LONG; node++)
    width += head_width(abbreviations, node) + (node > term);
  return width < LONG || term->size == 1 ? 0 : share(abbreviations, term);
}

static bool is_long(const SharedTerm *term) {
  return term->width >= (term->is_outside_chains ? LONG : LONG_IN_CHAIN);
}

/* The arguments of an abbreviated term are written once, however often it occurs. */
static void count_downwards(Abbreviations *abbreviations) {
  for (uint32_t number = abbreviations->terms.count; number-- > 1;) {
    SharedTerm *term = &abbreviations->terms.items[number];
    term->is_abbreviated = term->uses >= OFTEN && is_long(term) && term->tree->size > 1 &&
                           term->parameter_count <= MOST_PARAMETERS;
    uint32_t next = term->arguments;
    tptp_each_child (child, term->tree) {
      SharedTerm *argument = &abbreviations->terms.items[abbreviations->arguments.items[next++]];
      argument->uses = saturating_sum(argument->uses, term->is_abbreviated ? 1 : term->uses);
      argument->is_outside_chains |= term->is_outside_chains;
    }
  }
}

/* A term that the names of its parts have made short needs none, unless it is everywhere. */
static void measure_upwards(Abbreviations *abbreviations) {
  for (uint32_t number = 1; number < abbreviations->terms.count; number++) {
    SharedTerm *term = &abbreviations->terms.items[number];
    uint32_t next = term->arguments;
    term->width = head_width(abbreviations, term->tree);
    tptp_each_child (child, term->tree)
      term->width = saturating_sum(
          term->width,
          abbreviations->terms.items[abbreviations->arguments.items[next++]].width + 1);
    term->is_abbreviated &= is_long(term) || (term->is_outside_chains && term->uses >= 4 * OFTEN);
    if (term->is_abbreviated)
      term->width = 3 + 2U * term->parameter_count;
  }
}

static const char *free_stem(const Abbreviations *abbreviations) {
  const TptpProblem *names = abbreviations->syntax->names;
  size_t longest = 0;
  for (uint32_t i = 0; i < names->symbol_count; i++) {
    const char *name = names->symbols[i].name;
    size_t letters = strspn(name, "t"), digits = strspn(name + letters, "0123456789");
    if (digits && !name[letters + digits] && letters > longest)
      longest = letters;
  }
  return memset(memory_zeroed(abbreviations->context, longest + 2), 't', longest + 1);
}

void abbreviations_choose(Abbreviations *abbreviations) {
  count_downwards(abbreviations);
  measure_upwards(abbreviations);
  abbreviations->stem = free_stem(abbreviations);
  abbreviations->are_chosen = true;
}

void abbreviations_add_name(Text *text, Abbreviations *abbreviations, uint32_t term) {
  SharedTerm *shared = &abbreviations->terms.items[term];
  if (!shared->name) {
    vec_push(abbreviations->context, &abbreviations->named, term);
    shared->name = abbreviations->named.count;
  }
  text_format(text, "%s%u", abbreviations->stem, shared->name);
  for (uint32_t i = 0; i < shared->parameter_count; i++)
    text_format(text, "%s%s", i ? "," : "(",
                abbreviations->syntax->names->variables[shared->parameters[i]]);
  text_add(text, shared->parameter_count ? ")" : "");
}
