#include "ground/models/domains.h"

static uint32_t smaller(uint32_t first, uint32_t second) {
  return first < second ? first : second;
}

static uint32_t larger(uint32_t first, uint32_t second) {
  return first > second ? first : second;
}

/* Clauses are universal, so they hold in any part of a model that the functions do not leave. */
static void find_enough(Domains *domains) {
  vec_each (const Relation, relation, &domains->set->relations) {
    if (!relation_is_used_function(relation))
      continue;
    Domain *domain = &domains->all.items[domains->domain_of.items[relation_value_sort(relation)]];
    bool is_bounded = relation_is_constant(relation) && domain->enough != UINT32_MAX;
    domain->enough = is_bounded ? domain->enough + 1 : UINT32_MAX;
  }
}

Domains domains_new(const FlatSet *set, const SortConstants *plan, const uint32_t *bounds,
                    const Model *model) {
  Domains domains = {.set = set};
  for (uint32_t sort = 0; sort < model_sort_count(model); sort++) {
    bool is_boolean = model_is_typed(model) && model->sorts.items[sort].is_boolean;
    vec_push(set->context, &domains.all,
             (Domain){.least = is_boolean ? 2 : 1,
                      .most = is_boolean ? 2 : UINT32_MAX,
                      .is_rigid = is_boolean,
                      .is_boolean = is_boolean});
  }
  for (InferredSort sort = 0; sort < set->sorts->sorts.count; sort++) {
    const InferredSortInfo *info = &set->sorts->sorts.items[sort];
    Term term = set->sorts->domains.items[info->domain];
    bool is_unused = model_is_typed(model) && term == NO_TERM;
    vec_push(set->context, &domains.domain_of,
             is_unused ? UINT32_MAX : model_find_sort(model, term));
    domains.is_contradictory |= !bounds[info->domain];
    if (is_unused)
      continue;
    Domain *domain = &domains.all.items[vec_last(&domains.domain_of)];
    domain->least = larger(domain->least, plan[sort].unequal);
    domain->most = smaller(domain->most, bounds[info->domain]);
    domain->is_rigid |= info->is_rigid;
    domains.is_contradictory |= domain->least > domain->most;
  }
  find_enough(&domains);
  return domains;
}

static uint32_t first_size(const Domain *domain, uint32_t size) {
  return domain->is_rigid ? domain->least : size;
}

static bool have_size(const Domains *domains, uint32_t size) {
  uint32_t largest = 1;
  vec_each (const Domain, domain, &domains->all)
    largest = domain->is_boolean ? largest : larger(largest, domain->size);
  tick(domains->set->context, domains->all.count);
  return largest == size;
}

bool domains_first(Domains *domains, uint32_t size) {
  bool fits = !domains->is_contradictory && size <= domains_limit(domains, false);
  vec_each (Domain, domain, &domains->all) {
    domain->size = first_size(domain, size);
    fits &= domain->is_boolean || domain->least <= size;
  }
  return fits && (have_size(domains, size) || domains_next(domains, size));
}

bool domains_next(Domains *domains, uint32_t size) {
  Domain *all = domains->all.items;
  do {
    uint32_t i = domains->all.count;
    for (; i && all[i - 1].size >= smaller(all[i - 1].most, size); i--)
      all[i - 1].size = first_size(&all[i - 1], size);
    if (!i)
      return false;
    all[i - 1].size++;
  } while (!have_size(domains, size));
  return true;
}

uint32_t domains_limit(const Domains *domains, bool of_smallest) {
  uint32_t limit = 1;
  vec_each (const Domain, domain, &domains->all)
    if (!domain->is_boolean)
      limit = larger(limit, of_smallest ? smaller(domain->most, domain->enough) : domain->most);
  tick(domains->set->context, domains->all.count);
  return domains->is_contradictory ? 1 : limit;
}

void domains_spread(const Domains *domains, uint32_t *sizes) {
  for (InferredSort sort = 0; sort < domains->domain_of.count; sort++) {
    uint32_t place = domains->domain_of.items[sort];
    sizes[sort] = place == UINT32_MAX ? 1 : domains->all.items[place].size;
  }
}
