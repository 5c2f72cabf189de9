/* Text from the command line or a file: cutting it into pieces, reading those as TPTP, and
 * messages that point into it. */
#ifndef PROVER_TOOLS_EXPLAIN_INPUT_H
#define PROVER_TOOLS_EXPLAIN_INPUT_H

#include "tools/explain/workspace.h"

/* The bytes from `start` up to `end` of a text, which need not end in NUL. */
typedef struct {
  const char *name; /* stands for the file in messages */
  const char *text;
  size_t length, start, end;
} InputText;

InputText input_of_text(const char *name, const char *text, size_t length);
InputText input_of_string(const char *name, const char *string);

/* A copy in UTF-8 with LF line ends, from any encoding that the TPTP reader takes. */
InputText input_of_bytes(Workspace *workspace, const char *name, const char *bytes, size_t count);

/* The same for a file. The path "-" is standard input. */
InputText input_of_file(Workspace *workspace, const char *path);

_Noreturn void input_refuse(Workspace *workspace, const InputText *input, size_t offset,
                            const char *format, ...) __attribute__((format(printf, 4, 5)));

/* The first offset from `at` on that is neither white space nor in a closed comment. */
size_t input_skip_blanks(const InputText *input, size_t at);

/* The offset of the first of the `marks` outside brackets, quotes and comments, or the end. */
size_t input_find(const InputText *input, const char *marks);

/* Takes the text up to the next of the `separators` off the front, without the blanks before it.
 * False when only blanks are left. */
bool input_split(InputText *input, const char *separators, InputText *piece);

/* These refuse what they cannot read. Terms use the workspace's notation and variables. */
const TptpNode *input_parse(Workspace *workspace, const InputText *input, TptpFragment fragment);
Term input_term(Workspace *workspace, const InputText *input);
Literals input_clause(Workspace *workspace, const InputText *input);

/* Reads a TPTP file and what it includes. */
void input_read_problem(Workspace *workspace, const char *path, const TptpSearchPath *search);

#endif
