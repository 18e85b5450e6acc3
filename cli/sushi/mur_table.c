/* The dependence of gluon fusion on mu_R: the table OUTPUT_murdep, and the band around the result.
 */
#include "sushi/mur_table.h"

#include "base/memory.h"
#include "math/constants.h"
#include "sushi/piece.h"

enum { BAND_LOW_END, BAND_HIGH_END, BAND_ENDS };

/* SusHi restores the logarithms of mu_R, which it can only if no coupling depends on mu_R. */
static bool gets_table(const card *c) {
    if (c->dim5.given && c->dim5.running != DIM5_FIXED_ORDER)
        return false;
    return c->yukawa == YUKAWA_POLE;
}

void mur_table_start(card_run *run) {
    const card *c = run->card;
    mur_dependence *table = &run->results->mur;
    if (!gets_table(c))
        return;
    int table_rows = c->table_steps + 1;
    table->rows = allocate((size_t)table_rows + BAND_ENDS, sizeof *table->rows, run->why);
    if (!table->rows) {
        run->ok = false;
        return;
    }
    table->table_rows = table_rows;
    table->row_count = table_rows + BAND_ENDS;

    double central = card_gluon_mur(c);
    double span = c->table.high / c->table.low;
    for (int i = 0; i < table_rows; i++)
        table->rows[i].mur = central * (c->table.low * pow(span, (double)i / c->table_steps));
    mur_row *ends = table->rows + table_rows;
    ends[BAND_LOW_END].mur = central * c->band.low;
    ends[BAND_HIGH_END].mur = central * c->band.high;
}

/* Repeats the present calculation at the row's scale. A failure costs only that row. */
static bool compute_row(hf_calc *calc, int mur_option, mur_row *row) {
    if (hf_set_number_by_id(calc, mur_option, row->mur) != HF_OK || hf_compute(calc) != HF_OK)
        row->failed = true;
    return !row->failed;
}

void mur_table_add_piece(card_run *run, const double weight[SUSHI_ORDERS]) {
    if (!run->ok)
        return;
    const mur_dependence *table = &run->results->mur;
    int mur_option = hf_option_id("mur");
    int sigma_key = hf_key_id("sigma_pb");
    hf_set(run->calc, "soft-virtual", NULL); /* the rows do not need it */
    for (int i = 0; i < table->row_count; i++) {
        mur_row *row = &table->rows[i];
        if (!compute_row(run->calc, mur_option, row))
            continue;
        double sigma = hf_get_by_id(run->calc, sigma_key);
        for (int order = AT_NLO; order <= run->card->gluon_order; order++)
            row->sigma[order] += weight[order] * sigma;
    }
}

/* SusHi's LO column is XSGGH(1), run with the LO set's one-loop coupling. */
static void fill_lo_column(card_run *run) {
    text *explanation = run->explanation;
    run->explanation = NULL; /* this calculation is no part of the result */
    begin_piece(run, GLUON_FUSION, AT_LO, run->card->mz, "");
    call_set(run, "masses", "heavy");
    call_compute(run);
    run->explanation = explanation;
    if (!run->ok)
        return;

    const mur_dependence *table = &run->results->mur;
    int mur_option = hf_option_id("mur");
    int alphas_key = hf_key_id("inputs.alphas_mur");
    double central_alphas = hf_get_by_id(run->calc, alphas_key);
    for (int i = 0; i < table->row_count; i++) {
        mur_row *row = &table->rows[i];
        if (!compute_row(run->calc, mur_option, row))
            continue;
        double ratio = hf_get_by_id(run->calc, alphas_key) / central_alphas;
        row->sigma[AT_LO] += run->results->exact.lo.value * square(ratio);
    }
}

/* The extremes over the band's two ends and the rows between them. */
static void find_band(const card_run *run) {
    mur_dependence *table = &run->results->mur;
    const mur_row *low_end = &table->rows[table->table_rows + BAND_LOW_END];
    const mur_row *high_end = &table->rows[table->table_rows + BAND_HIGH_END];
    if (low_end->failed || high_end->failed) {
        slha_note(run->card->source,
                  "the muR band reaches the Landau pole, so SUSHIggh(102) and (103) are left out");
        return;
    }
    table->has_band = true;
    for (int i = 0; i < table->row_count; i++) {
        const mur_row *row = &table->rows[i];
        if (row->failed || row->mur < low_end->mur || row->mur > high_end->mur)
            continue;
        double shift = row->sigma[run->card->gluon_order] - run->results->gluon.value;
        table->band.low = fmin(table->band.low, shift);
        table->band.high = fmax(table->band.high, shift);
    }
}

void mur_table_finish(card_run *run) {
    if (!run->ok || !run->results->mur.rows)
        return;
    fill_lo_column(run);
    find_band(run);
}
