/* The same problem, however an editor has saved it. */
#include "tests/unit/tptp/reading.h"

#include <uchar.h>

#define assert_literal_reads(bytes, expected) assert_bytes_read(bytes, sizeof(bytes) - 1, expected)
#define assert_literal_refused(bytes, cause)                                                       \
  assert_bytes_refused(bytes, sizeof(bytes) - 1, TPTP_INPUT_ERROR, cause)

static void line_ends_and_blanks(void **state) {
  (void)state;
  assert_reads("% a\rcnf(a,axiom,p).\r% b\r\ncnf(b,axiom,q).% c", "p; q");
  assert_reads("\ufeffcnf(a,\taxiom,\u00a0p\u200b).\f\ufeffcnf(b,axiom,q).\x1a", "p; q");
  assert_int_equal(assert_refused("\r\n\r\n\r\r@", TPTP_SYNTAX_ERROR, "`@`").line, 5);
}

static void legacy_code_page(void **state) {
  (void)state;
  assert_reads("% G\xf6"
               "del\ncnf(a,axiom,\xa0p('\xe9\x80','é€')).",
               "p('é€','é€')");
}

static void assert_wide_reads(const void *units, size_t count, size_t width) {
  char bytes[256];
  for (size_t swapped = 0; swapped < 2; swapped++) {
    for (size_t i = 0; i < count; i++)
      bytes[i] = ((const char *)units)[swapped ? i ^ (width - 1) : i];
    assert_bytes_read(bytes, count, "p('é𝑥')");
    assert_bytes_read(bytes + width, count - width, "p('é𝑥')");
    assert_bytes_refused(bytes, count - 1, TPTP_INPUT_ERROR, "damaged UTF-");
  }
}

static void wide_text_in_both_byte_orders_with_and_without_a_mark(void **state) {
  (void)state;
  static const char16_t utf16[] = u"\ufeff% c\r\ncnf(a,axiom,p('é𝑥')).";
  static const char32_t utf32[] = U"\ufeff% c\r\ncnf(a,axiom,p('é𝑥')).";
  assert_wide_reads(utf16, sizeof utf16 - sizeof *utf16, sizeof *utf16);
  assert_wide_reads(utf32, sizeof utf32 - sizeof *utf32, sizeof *utf32);
}

static void other_formats_are_named(void **state) {
  (void)state;
  assert_literal_refused("\177ELF\2\1\1\0\0\0", "binary file");
  TptpMessage error = assert_literal_refused("cnf(a,axiom,p).\n%é\0", "binary file");
  assert_int_equal(error.line, 2);
  assert_int_equal(error.column, 3);
  assert_literal_refused("PK\3\4\24\0", "zip archive");
  assert_literal_refused("%PDF-1.7\n", "PDF");
  assert_literal_refused("BZh91AY", "bzip2");
  assert_literal_reads("%PDF is not what this is\n", "");
}

/* Input is read in blocks of 32 KiB; every byte of the statement gets its turn at the seam. */
static void tokens_may_straddle_blocks(void **state) {
  (void)state;
  const char *statement = "/* é */fof(a,axiom,%\r\n('é\\'𝑥'!=-1.5E+3)<=>(word~|$true)).\r\n";
  for (size_t before = 0; before <= strlen(statement); before++) {
    char *text = nest("", " ", statement, "", "", 32768 - before);
    assert_reads(text, "'é\\'𝑥'!=-1.5E+3 <=> (word ~| $true)");
    free(text);
    text = nest("", " ", "fof(a,axiom,p <-> q).", "", "", 32768 - before);
    assert_refused(text, TPTP_SYNTAX_ERROR, "write `<=>`");
    free(text);
  }
}

static void damage_after_a_stray_character_has_its_column(void **state) {
  (void)state;
  static const char bytes[] = "\xff\xfe\0\0\0\xa0\0\0\0'";
  TptpMessage error =
      assert_bytes_refused(bytes, sizeof bytes - 1, TPTP_INPUT_ERROR, "damaged UTF-32");
  assert_int_equal(error.column, 2);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(line_ends_and_blanks),
      cmocka_unit_test(legacy_code_page),
      cmocka_unit_test(wide_text_in_both_byte_orders_with_and_without_a_mark),
      cmocka_unit_test(damage_after_a_stray_character_has_its_column),
      cmocka_unit_test(other_formats_are_named),
      cmocka_unit_test(tokens_may_straddle_blocks),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
