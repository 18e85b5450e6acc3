#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    use_set_with("set/set.info", data, size);
    return 0;
}
