/* Trees as text for messages. No verdict depends on this file. */
#include "base/text.h"
#include "check/checker.h"

enum { LONGEST_TEXT = 100 };

static const char *const spellings[] = {
    [TPTP_TRUE] = "$true", [TPTP_FALSE] = "$false", [TPTP_NOT] = "~",        [TPTP_AND] = " & ",
    [TPTP_OR] = " | ",     [TPTP_IMPLIES] = " => ", [TPTP_IMPLIED] = " <= ", [TPTP_IFF] = " <=> ",
    [TPTP_XOR] = " <~> ",  [TPTP_NOR] = " ~| ",     [TPTP_NAND] = " ~& ",    [TPTP_FORALL] = "!",
    [TPTP_EXISTS] = "?",
};

static void print(const TptpProblem *problem, const Tree *tree, Text *text);

static void print_children(const TptpProblem *problem, const Tree *tree, const char *separator,
                           bool in_parentheses, Text *text) {
  text_add(text, in_parentheses ? "(" : "");
  for (uint32_t i = 0; i < tree->count && text->length <= LONGEST_TEXT; i++) {
    text_add(text, i ? separator : "");
    print(problem, tree->children[i], text);
  }
  text_add(text, in_parentheses ? ")" : "");
}

static void print(const TptpProblem *problem, const Tree *tree, Text *text) {
  if (tree->kind == TPTP_VARIABLE) {
    text_add(text, problem->variables[tree->value]);
  } else if (tree_is_equation(tree)) {
    print_children(problem, tree, "=", false, text);
  } else if (tree->kind == TPTP_NOT && tree_is_equation(tree->children[0])) {
    print_children(problem, tree->children[0], "!=", false, text);
  } else if (tree->kind == TPTP_APPLY) {
    text_add(text, problem->symbols[tree->value].name);
    print_children(problem, tree, ",", tree->count > 0, text);
  } else if (tree->count > 1) {
    print_children(problem, tree, spellings[tree->kind], true, text);
  } else {
    text_add(text, spellings[tree->kind]);
    if (tree_is_quantified(tree))
      text_format(text, "[%s]: ", problem->variables[tree->value]);
    print_children(problem, tree, "", false, text);
  }
}

const char *tree_text(Checker *checker, const Tree *tree) {
  Text text = {.context = checker->context};
  print(checker->problem, tree, &text);
  if (text.length > LONGEST_TEXT) {
    text.length = LONGEST_TEXT;
    text_add(&text, "...");
  }
  return text_string(&text);
}
