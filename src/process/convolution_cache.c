/* Looks a convolution up, or makes it in the place of the oldest. */
#include "process/convolution_cache.h"

void convolution_cache_free(convolution_cache *cache) {
    for (int i = 0; i < KEPT_CONVOLUTIONS; i++) {
        free(cache->kept[i].result.luminosity.space.data);
        for (int halvings = 0; halvings <= MOST_RULE_HALVINGS; halvings++)
            free(cache->kept[i].rule[halvings].space.data);
    }
    free(cache->for_rules.space.data);
    for (int i = 0; i < KEPT_BEAMS; i++)
        free(cache->beams[i]);
    workspace_free(&cache->workspace);
}

static void forget_convolutions_of(convolution_cache *cache, const beams *b) {
    for (int i = 0; i < KEPT_CONVOLUTIONS; i++)
        if (cache->kept[i].input.beams == b)
            cache->kept[i].input.member = NULL;
}

const beams *cached_beams(convolution_cache *cache, const beam_choice *choice, failure *why) {
    for (int i = 0; i < KEPT_BEAMS; i++)
        if (cache->beams[i] && beam_choice_equal(&cache->beams[i]->choice, choice))
            return cache->beams[i];
    for (int i = 0; i < KEPT_BEAMS; i++)
        if (cache->beams[i] && beams_reweigh(cache->beams[i], choice)) {
            forget_convolutions_of(cache, cache->beams[i]);
            return cache->beams[i];
        }

    cache->latest_beams = (cache->latest_beams + 1) % KEPT_BEAMS;
    beams **place = &cache->beams[cache->latest_beams];
    forget_convolutions_of(cache, *place);
    free(*place);
    *place = beams_make(choice, why);
    return *place;
}

const convolution *cached_convolution(convolution_cache *cache, const convolution_input *in,
                                      failure *why) {
    for (int i = 0; i < KEPT_CONVOLUTIONS; i++) {
        const convolution *result = &cache->kept[i].result;
        if (convolution_input_equal(&cache->kept[i].input, in) &&
            in->order >= result->first_order && in->order <= result->last_order)
            return result;
    }

    /* Nothing is shared between masses, so each starts again in the first place. That one then
     * stays in the processor's cache. */
    bool same_mass = cache->kept[0].input.member && cache->kept[0].input.y == in->y;
    int place = same_mass ? (cache->latest_convolution + 1) % KEPT_CONVOLUTIONS : 0;
    cache->latest_convolution = place;
    cache->kept[place].input.member = NULL;
    for (int halvings = 0; halvings <= MOST_RULE_HALVINGS; halvings++)
        cache->kept[place].rule[halvings].count = 0;
    if (!convolve(&cache->kept[place].result, cache->engine, &cache->workspace, in, why))
        return NULL;
    cache->kept[place].input = *in;
    return &cache->kept[place].result;
}

const mellin_rule *cached_mellin_rule(convolution_cache *cache, const convolution *done,
                                      int halvings, failure *why) {
    int place = 0;
    while (&cache->kept[place].result != done)
        place++;
    mellin_rule *rule = &cache->kept[place].rule[halvings];
    if (rule->count == 0 &&
        !mellin_rule_make(rule, cache->engine, &cache->workspace, &cache->for_rules,
                          &cache->kept[place].input, halvings, why))
        return NULL;
    return rule;
}
