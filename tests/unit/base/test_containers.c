#include <string.h>

#include "base/heap.h"
#include "base/map.h"
#include "base/text.h"
#include "tests/support/fixture.h"

static Context *context_of(void **state) {
  return &((Fixture *)*state)->context;
}

static void test_a_heap_gives_the_least_key(void **state) {
  enum { KEYS = 300 };
  Heap heap = {0};
  Random random = {1};
  unsigned copies[KEYS] = {0};
  for (unsigned round = 0; round < 20000 || heap.count; round++) {
    if (!heap.count || (round < 20000 && random_below(&random, 5) < 3)) {
      uint32_t key = random_below(&random, KEYS);
      heap_push(context_of(state), &heap, key_pair(key, 7));
      copies[key]++;
      continue;
    }
    uint32_t least = 0;
    while (!copies[least])
      least++;
    assert_int_equal(heap_pop(&heap), key_pair(least, 7));
    copies[least]--;
  }
}

static void test_a_heap_of_any_size_can_be_restored(void **state) {
  for (uint64_t size = 0; size < 70; size++) {
    Heap heap = {0};
    for (uint64_t key = size; key--;)
      vec_push(context_of(state), &heap, key);
    heap_restore(&heap);
    for (uint64_t key = 0; key < size; key++)
      assert_int_equal(heap_pop(&heap), key);
  }
}

static void test_a_map_equals_an_array(void **state) {
  enum { KEYS = 2000 };
  Map map = {0};
  Random random = {2};
  uint32_t values[KEYS] = {0};
  for (uint32_t round = 1; round <= 30000; round++) {
    uint32_t written = random_below(&random, KEYS), read = random_below(&random, KEYS);
    *map_at(context_of(state), &map, key_pair(written / 40, written % 40)) += round;
    values[written] += round;
    assert_int_equal(map_get(&map, key_pair(read / 40, read % 40)), values[read]);
    if (round % 7000 == 0) {
      map_clear(&map);
      memset(values, 0, sizeof values);
    }
  }
}

static void test_a_map_stays_empty_when_its_era_wraps_round(void **state) {
  Map map = {0};
  *map_at(context_of(state), &map, 1) = 5;
  map_clear(&map);
  map.era = UINT32_MAX;
  *map_at(context_of(state), &map, 2) = 6;
  map_clear(&map);
  *map_at(context_of(state), &map, 3) = 7;
  for (uint64_t key = 0; key < 4; key++)
    assert_int_equal(map_get(&map, key), key == 3 ? 7 : 0);
}

static void test_a_vector_keeps_its_items_and_extends_with_zeros(void **state) {
  Numbers numbers = {0};
  for (uint32_t i = 0; i < 500000; i++)
    vec_push(context_of(state), &numbers, i);
  for (uint32_t i = 500000; i > 3; i--)
    assert_int_equal(vec_pop(&numbers), i - 1);
  vec_extend(context_of(state), &numbers, 5);
  assert_memory_equal(numbers.items, ((uint32_t[]){0, 1, 2, 0, 0}), 5 * sizeof(uint32_t));
}

static void test_text(void **state) {
  Text text = {.context = context_of(state)};
  assert_string_equal(text_string(&text), "");
  text_add(&text, "p(");
  text_format(&text, "X%d,%s", 12, "a");
  text_append(&text, ")...", 1);
  const char *taken = text_take(&text);
  for (unsigned i = 0; i < 1000; i++)
    text_format(&text, "%03u", i);
  assert_string_equal(taken, "p(X12,a)");
  assert_int_equal(text.length, 3000);
  assert_string_equal(text_string(&text) + 2994, "998999");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      fixture_test(test_a_heap_gives_the_least_key),
      fixture_test(test_a_heap_of_any_size_can_be_restored),
      fixture_test(test_a_map_equals_an_array),
      fixture_test(test_a_map_stays_empty_when_its_era_wraps_round),
      fixture_test(test_a_vector_keeps_its_items_and_extends_with_zeros),
      fixture_test(test_text),
  };
  return run_tests_deep(tests);
}
