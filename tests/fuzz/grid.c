#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    use_set_with("set/set_0000.dat", data, size);
    return 0;
}
