/* Individualisation and refinement (McKay).
 *
 * An element's colour is a hash of the entries that it occurs in, as told by the colours of their
 * elements. No renaming changes that, so an isomorphism keeps colours. While several elements share
 * one, the search gives one of them a new colour, and tries each counterpart in the other
 * structure.
 *
 * The count does not rest on the hashes: a renaming is accepted only after it has been tried on
 * every entry. */
#include "ground/models/isomorphism.h"

#include <string.h>

typedef uint64_t Colour;

typedef struct {
  Context *context;
  const Entries *entries;
  uint32_t elements;
  Map counts; /* by colour */
} Comparison;

static Colour *colours_new(const Comparison *comparison) {
  return memory_new(comparison->context, Colour, comparison->elements);
}

static void colours_free(const Comparison *comparison, Colour *colours) {
  memory_free(comparison->context, colours, comparison->elements * sizeof *colours);
}

static uint64_t scatter(uint64_t hash, uint64_t value) {
  return hash_mix(hash_mix(hash, 1), value);
}

static Colour *first_colours(const Comparison *comparison) {
  const Entries *entries = comparison->entries;
  Colour *colours = colours_new(comparison);
  for (InferredSort sort = 0; sort < entries->named.count; sort++)
    for (uint32_t i = 0; i < entries->cells->sizes[sort]; i++)
      colours[entries->first_element.items[sort] + i] =
          scatter(sort, i < entries->named.items[sort] ? i + 1 : 0);
  return colours;
}

/* Leaves how many elements have each colour in `counts`, and returns how many colours there are. */
static uint32_t count_colours(Comparison *comparison, const Colour *colours) {
  map_clear(&comparison->counts);
  for (uint32_t element = 0; element < comparison->elements; element++)
    ++*map_at(comparison->context, &comparison->counts, colours[element]);
  tick(comparison->context, 1 + comparison->elements);
  return comparison->counts.count;
}

/* The hash also tells which arguments are the value, or the argument before them. */
static uint64_t hash_entry(const Entry *entry, const uint32_t *arguments, uint32_t value,
                           const Colour *colours) {
  uint64_t hash = scatter(entry->relation, entry->values ? colours[value] : value);
  for (uint32_t i = 0; i < entry->arity; i++)
    hash = hash_mix(hash, colours[arguments[i]] + (entry->values && arguments[i] == value) +
                              2 * (uint64_t)(i && arguments[i] == arguments[i - 1]));
  return hash;
}

/* Recolours until no colour splits. Returns a hash of the whole coloured structure. */
static uint64_t refine(Comparison *comparison, const uint32_t *structure, Colour *colours) {
  const Entries *entries = comparison->entries;
  Colour *sums = colours_new(comparison);
  uint64_t whole = 0;
  for (uint32_t before = 0, now; (now = count_colours(comparison, colours)) > before;
       before = now) {
    for (uint32_t place = 0; place < entries->all.count; place++) {
      const Entry *entry = &entries->all.items[place];
      const uint32_t *arguments = entry_arguments(entries, entry);
      uint64_t hash = hash_entry(entry, arguments, structure[place], colours);
      for (uint32_t i = 0; i < entry->arity; i++)
        sums[arguments[i]] += hash_mix(hash, i + 1);
      if (entry->values)
        sums[structure[place]] += hash_mix(hash, 0);
      whole += hash;
    }
    for (uint32_t element = 0; element < comparison->elements; element++)
      colours[element] = scatter(colours[element], sums[element]);
    tick(comparison->context, entries->all.count);
  }
  colours_free(comparison, sums);
  return whole;
}

/* Whether matching the elements by colour, and in order within one, is an isomorphism. */
static bool colours_give_isomorphism(const Comparison *comparison, const uint32_t *structures[2],
                                     Colour *colours[2]) {
  const Entries *entries = comparison->entries;
  Context *context = comparison->context;
  uint32_t *renaming = memory_new(context, uint32_t, comparison->elements);
  bool *is_taken = memory_new(context, bool, comparison->elements), fits = true;
  for (InferredSort sort = 0; sort < entries->named.count; sort++) {
    const uint32_t *bounds = &entries->first_element.items[sort];
    for (uint32_t element = bounds[0]; element < bounds[1] && fits; element++) {
      uint32_t image = bounds[0];
      while (image < bounds[1] && (is_taken[image] || colours[1][image] != colours[0][element]))
        image++;
      fits = image < bounds[1] &&
             (image == element || element - bounds[0] >= entries->named.items[sort]);
      renaming[element] = fits ? image : element;
      is_taken[renaming[element]] = true;
      tick(context, 1 + (image - bounds[0]) / 8);
    }
  }
  for (uint32_t place = 0; place < entries->all.count && fits; place++) {
    const Entry *entry = &entries->all.items[place];
    uint32_t value = structures[0][place];
    fits = structures[1][entry_renamed(entries, entry, renaming)] ==
           (entry->values ? renaming[value] : value);
    tick(context, 1);
  }
  memory_free(context, renaming, comparison->elements * sizeof *renaming);
  memory_free(context, is_taken, comparison->elements * sizeof *is_taken);
  return fits;
}

/* An element of the rarest colour that several have; UINT32_MAX if there is none. */
static uint32_t choose_element(Comparison *comparison, const Colour *colours) {
  uint32_t chosen = UINT32_MAX, least = UINT32_MAX;
  count_colours(comparison, colours);
  for (uint32_t element = 0; element < comparison->elements; element++) {
    uint32_t count = map_get(&comparison->counts, colours[element]);
    if (count > 1 && count < least) {
      chosen = element;
      least = count;
    }
  }
  return chosen;
}

/* Fills `after` with the colours that follow when the element is told from all others. */
static uint64_t individualise(Comparison *comparison, const uint32_t *structure,
                              const Colour *before, uint32_t element, Colour *after) {
  memcpy(after, before, comparison->elements * sizeof *after);
  after[element] = scatter(after[element], 0);
  return refine(comparison, structure, after);
}

/* Whether some isomorphism keeps the colours. */
static bool are_isomorphic(Comparison *comparison, const uint32_t *structures[2],
                           Colour *colours[2]) {
  context_check_stack(comparison->context);
  if (colours_give_isomorphism(comparison, structures, colours))
    return true;
  uint32_t element = choose_element(comparison, colours[0]);
  if (element == UINT32_MAX)
    return false;
  Colour *finer[2] = {colours_new(comparison), colours_new(comparison)};
  uint64_t hash = individualise(comparison, structures[0], colours[0], element, finer[0]);
  bool found = false;
  for (uint32_t image = 0; image < comparison->elements && !found; image++)
    found = colours[1][image] == colours[0][element] &&
            individualise(comparison, structures[1], colours[1], image, finer[1]) == hash &&
            are_isomorphic(comparison, structures, finer);
  colours_free(comparison, finer[0]);
  colours_free(comparison, finer[1]);
  return found;
}

bool classes_add(IsomorphismClasses *classes, const Numbers *structure) {
  Context *context = classes->entries->cells->context;
  Comparison comparison = {context, classes->entries,
                           .elements = entries_element_count(classes->entries)};
  Colour *colours = first_colours(&comparison);
  uint64_t key = refine(&comparison, structure->items, colours);
  bool is_new = true;
  for (uint32_t place; is_new && (place = map_get(&classes->by_colours, key)); key += is_new) {
    const uint32_t *kept = classes->kept.items + (size_t)(place - 1) * structure->count;
    Colour *kept_colours = first_colours(&comparison);
    refine(&comparison, kept, kept_colours);
    is_new = !are_isomorphic(&comparison, (const uint32_t *[]){structure->items, kept},
                             (Colour *[]){colours, kept_colours});
    colours_free(&comparison, kept_colours);
  }
  colours_free(&comparison, colours);
  map_free(context, &comparison.counts);
  if (!is_new)
    return false;
  vec_each (const uint32_t, value, structure)
    vec_push(context, &classes->kept, *value);
  *map_at(context, &classes->by_colours, key) = ++classes->count;
  return true;
}

void classes_free(IsomorphismClasses *classes) {
  Context *context = classes->entries->cells->context;
  vec_free(context, &classes->kept);
  map_free(context, &classes->by_colours);
  classes->count = 0;
}
