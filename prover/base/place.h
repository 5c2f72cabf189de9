/* Places in a text in memory: as offsets in bytes, and as lines and columns for messages. */
#ifndef PROVER_BASE_PLACE_H
#define PROVER_BASE_PLACE_H

#include "tptp/tptp.h"

/* A message with the line, column and excerpt of the offset. `name` stands for the file. */
TptpMessage place_message(const char *name, const char *text, size_t length, size_t offset,
                          TptpStatus status, const char *cause);

/* The offset that a message about the text points to. */
size_t place_offset(const char *text, size_t length, const TptpMessage *message);

#endif
