/* Questions about a PDF member, put through the library's public interface. */
#include "pdf/member_info.h"

#include <string.h>

#include "base/number.h"

const char *member_text(hf_calc *calc, const char *key) {
    const char *value;
    return hf_pdf_info(calc, key, &value) == HF_OK ? value : NULL;
}

bool member_number(hf_calc *calc, const char *key, double *value) {
    const char *written = member_text(calc, key);
    double number;
    if (!written || !number_read(written, &number))
        return false;
    *value = number;
    return true;
}

bool count_members(hf_calc *calc, member_count *count, failure *why) {
    const char *written;
    if (!succeeded(hf_pdf_info(calc, "members_present", &written), calc, why))
        return false;
    double present = 0;
    number_read(written, &present);
    double declared = present;
    member_number(calc, "NumMembers", &declared);
    *count = (member_count){.declared = (int)declared, .present = (int)present};
    return true;
}

bool open_member(library *l, const char *set, int member, failure *why) {
    if (!library_open(l, why))
        return false;
    if (!succeeded(hf_set(l->calc, "pdf", set), l->calc, why))
        return false;
    if (member != MEMBER_NOT_GIVEN &&
        !succeeded(hf_set_number(l->calc, "member", member), l->calc, why))
        return false;
    return succeeded(hf_pdf_verify(l->calc), l->calc, why);
}

bool is_builtin_set(hf_calc *calc, const char *name) {
    const char *rest = member_text(calc, "builtin_sets");
    while (rest && *rest) {
        size_t length = strcspn(rest, " ");
        if (length == strlen(name) && strncmp(rest, name, length) == 0)
            return true;
        rest += length + strspn(rest + length, " ");
    }
    return false;
}
