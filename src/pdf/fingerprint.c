/* Digests the bytes of a set's files, and not their names or dates, so that a copy agrees. Scans
 * store the digests: a change of the method would keep them from being resumed. */
#include "pdf/fingerprint.h"

#include <inttypes.h>
#include <string.h>

#include "base/file.h"
#include "pdf/builtin.h"

enum { WORD_BYTES = 8 };

/* Each step can be undone, so a change within one word always changes the digest. */
static uint64_t add_word(uint64_t digest, uint64_t word) {
    const uint64_t golden_ratio = 0x9E3779B97F4A7C15; /* odd */
    uint64_t product = (digest ^ word) * golden_ratio;
    return product ^ (product >> 32);
}

static uint64_t little_endian_word(const char *bytes, size_t count) {
    uint64_t word = 0;
    memcpy(&word, bytes, count);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    return word;
}

static uint64_t add_bytes(uint64_t digest, const char *bytes, size_t count) {
    size_t done = 0;
    for (; count - done >= WORD_BYTES; done += WORD_BYTES)
        digest = add_word(digest, little_endian_word(bytes + done, WORD_BYTES));
    digest = add_word(digest, little_endian_word(bytes + done, count - done));
    return add_word(digest, count);
}

/* `stamp_in_use` is that of the file when the set read it, or NULL if it has not. */
static bool add_file(uint64_t *digest, const char *path, const uint64_t *stamp_in_use, text *buffer,
                     failure *why) {
    uint64_t stamp;
    if (!file_read(path, LARGEST_GRID_FILE, buffer, &stamp, why))
        return false;
    if (stamp_in_use && stamp != *stamp_in_use)
        return FAIL(why, HF_ERROR_FILE, "%s: the file changed while it was in use", path);
    *digest = add_bytes(*digest, buffer->data, buffer->length);
    return true;
}

static bool add_files(uint64_t *digest, const pdf_set *set, int first, int count, failure *why) {
    text buffer = {0};
    bool ok = add_file(digest, set->info_path, &set->info_stamp, &buffer, why);
    for (int index = first; ok && index < first + count; index++) {
        const pdf_member *loaded = set->members[index];
        if (loaded) {
            ok = add_file(digest, loaded->path, &loaded->stamp, &buffer, why);
        } else {
            char path[PATH_MAX];
            (void)pdf_set_find_member(set, index, path); /* if it is gone, the reading says so */
            ok = add_file(digest, path, NULL, &buffer, why);
        }
    }
    text_free(&buffer);
    return ok;
}

/* The last bits of a built-in grid depend on the machine that evolved it. Its digest is therefore
 * that of each parton's sum over the knots, to eight digits. */
static bool add_builtin(uint64_t *digest, const pdf_member *member, failure *why) {
    const char *info = member->set->builtin->info;
    const pdf_subgrid *grid = &member->subgrids[0];
    double sum[PDF_SLOTS] = {0};
    for (int q_knot = 0; q_knot < grid->q_count; q_knot++) {
        const double *rows = pdf_member_knot(member, grid, q_knot, why);
        if (!rows)
            return false;
        for (int x_knot = 0; x_knot < grid->x->count; x_knot++)
            for (int slot = 0; slot < PDF_SLOTS; slot++)
                sum[slot] += rows[x_knot * WIDE + slot];
    }
    *digest = add_bytes(*digest, info, strlen(info));
    for (int slot = 0; slot < PDF_SLOTS; slot++) {
        char rounded[32];
        text_format(rounded, sizeof rounded, "%.7e", sum[slot]);
        *digest = add_bytes(*digest, rounded, strlen(rounded));
    }
    return true;
}

static bool fingerprint(pdf_set *set, int first, int count, text *out, failure *why) {
    uint64_t digest = 1;
    if (set->builtin) {
        const pdf_member *member = pdf_set_member(set, 0, why);
        if (!member || !add_builtin(&digest, member, why))
            return false;
    } else if (!add_files(&digest, set, first, count, why)) {
        return false;
    }
    text_printf(out, "%016" PRIx64, digest);
    return true;
}

bool pdf_member_add_fingerprint(const pdf_member *member, text *out, failure *why) {
    return fingerprint(member->set, member->index, 1, out, why);
}

bool pdf_set_add_fingerprint(pdf_set *set, text *out, failure *why) {
    return fingerprint(set, 0, pdf_set_members_present(set), out, why);
}
