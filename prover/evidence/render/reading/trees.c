#include "evidence/render/reading/trees.h"

#include <string.h>

SyntaxTree tree_argument(Context *context, SyntaxTree tree, uint32_t index) {
  tptp_each_child (child, tree) {
    tick(context, 1);
    if (!index--)
      return child;
  }
  return NULL;
}

SyntaxTree tree_literal(Context *context, SyntaxTree clause, uint32_t index) {
  if (clause->kind == TPTP_OR)
    return tree_argument(context, clause, index);
  return index ? NULL : clause;
}

SyntaxTree tree_at(Context *context, SyntaxTree tree, const uint32_t *path, uint32_t length) {
  for (uint32_t i = 0; tree && i < length; i++)
    tree = tree_argument(context, tree, path[i]);
  return tree;
}

SyntaxTree tree_replace(Context *context, SyntaxTree tree, uint32_t place, SyntaxTree replacement) {
  if (!place)
    return replacement;
  uint32_t end = place + tree[place].size, growth = replacement->size - tree[place].size;
  TptpNode *result = memory_allocate(context, (uint32_t)(tree->size + growth) * sizeof *result);
  tick(context, 1 + tree->size / 8);
  for (uint32_t i = 0; i < place; i++) {
    result[i] = tree[i];
    result[i].size += i + tree[i].size > place ? growth : 0;
  }
  memcpy(result + place, replacement, replacement->size * sizeof *result);
  memcpy(result + place + replacement->size, tree + end, (tree->size - end) * sizeof *result);
  return result;
}

static bool same_heads(SyntaxTree first, SyntaxTree second, uint32_t count) {
  for (uint32_t i = 0; i < count; i++)
    if (first[i].kind != second[i].kind || first[i].value != second[i].value)
      return false;
  return true;
}

bool trees_agree_around(SyntaxTree first, SyntaxTree second, uint32_t place) {
  if (place >= first->size || place >= second->size)
    return false;
  uint32_t end = place + first[place].size, other_end = place + second[place].size;
  return first->size - end == second->size - other_end && same_heads(first, second, place) &&
         same_heads(first + end, second + other_end, first->size - end);
}

void images_clear(Images *images) {
  map_clear(&images->index);
  images->trees.count = 0;
}

void images_set(Images *images, SyntaxTree leaf, SyntaxTree image) {
  vec_push(images->context, &images->trees, image);
  *map_at(images->context, &images->index, key_pair(leaf->kind, leaf->value)) = images->trees.count;
}

SyntaxTree images_get(const Images *images, SyntaxTree leaf) {
  uint32_t place = leaf->size == 1 ? map_get(&images->index, key_pair(leaf->kind, leaf->value)) : 0;
  return place ? images->trees.items[place - 1] : NULL;
}

/* Returns the end of what it wrote. */
static TptpNode *write_instance(const Images *images, SyntaxTree tree, TptpNode *start) {
  SyntaxTree image = images_get(images, tree);
  if (image) {
    memcpy(start, image, image->size * sizeof *image);
    return start + image->size;
  }
  context_check_stack(images->context);
  TptpNode *end = start + 1;
  tptp_each_child (child, tree)
    end = write_instance(images, child, end);
  *start = (TptpNode){tree->kind, tree->value, (uint32_t)(end - start)};
  return end;
}

SyntaxTree images_apply(const Images *images, SyntaxTree tree, uint64_t most) {
  uint64_t size = 0;
  bool changes = false;
  tick(images->context, tree->size);
  for (SyntaxTree node = tree; node < tree + tree->size; node++) {
    SyntaxTree image = images_get(images, node);
    size += image ? image->size : 1;
    changes |= image && !syntax_trees_equal(image, node);
  }
  if (size > most || size > UINT32_MAX / 2)
    return NULL;
  if (!changes)
    return tree;
  TptpNode *instance = memory_allocate(images->context, size * sizeof *instance);
  write_instance(images, tree, instance);
  return instance;
}

uint32_t images_place(const Images *images, SyntaxTree tree, uint32_t place) {
  uint32_t moved = 0;
  for (SyntaxTree node = tree; node < tree + place; node++) {
    SyntaxTree image = images_get(images, node);
    moved += image ? image->size : 1;
  }
  return moved;
}

bool images_match(Images *images, SyntaxTree pattern, SyntaxTree subject) {
  tick(images->context, pattern->size);
  for (SyntaxTree node = pattern; node < pattern + pattern->size; node++) {
    if (node->kind != TPTP_VARIABLE) {
      if (node->kind != subject->kind || node->value != subject->value ||
          (node->kind != TPTP_APPLY && (node->size > 1 || subject->size > 1)))
        return false;
      subject++;
      continue;
    }
    SyntaxTree image = images_get(images, node);
    if (!image)
      images_set(images, node, subject);
    else if (!syntax_trees_equal(image, subject))
      return false;
    subject += subject->size;
  }
  return true;
}
