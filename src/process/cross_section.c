/* The list of couplings, and the value of a cross section for them. */
#include "process/cross_section.h"

coupling_group add_couplings(coupling_list *list, int count) {
    if (list->count + count > MOST_COUPLINGS) {
        list->too_many = true;
        count = 0;
    }
    coupling_group group = {.first = list->count, .count = count, .first_pair = list->pair_count};
    for (int high = group.first; high < group.first + count; high++)
        for (int low = group.first; low <= high; low++) {
            list->pair[list->pair_count].low = low;
            list->pair[list->pair_count].high = high;
            list->pair_count++;
        }
    if (list->count == 0)
        list->first_group = group;
    list->count += count;
    return group;
}

void multiply_couplings(coupling_list *list) {
    for (int p = 0; p < list->pair_count; p++)
        list->product[p] = list->value[list->pair[p].low] * list->value[list->pair[p].high];
}

double form_value(const double *form, const coupling_list *list, int first, int end) {
    double sum = 0;
    for (int p = first; p < end; p++)
        sum += list->product[p] * form[p];
    return sum;
}

double relative_term_value(const relative_term *relative, const coupling_list *list) {
    if (relative->amplitude == 0)
        return relative->constant;
    double complex born = 0;
    for (int i = 0; i < list->first_group.count; i++)
        born += list->value[i] * relative->born[i];
    double born_squared = square(creal(born)) + square(cimag(born));
    if (born_squared == 0)
        return relative->constant;
    return relative->constant +
           list->of_relative_term * creal(relative->amplitude * conj(born)) / born_squared;
}

double cross_section_value(const cross_section *s, const coupling_list *list) {
    int first_pairs = first_group_pairs(list);
    double first_group = form_value(s->form, list, 0, first_pairs);
    double other_groups = form_value(s->form, list, first_pairs, list->pair_count);
    return first_group * (1 + relative_term_value(&s->relative, list)) + other_groups;
}
