/* The declarations of hfuse.h in release 1.0.0. Never change them. */
#ifndef HFUSE_H
#define HFUSE_H
#include <stddef.h>
#ifdef __GNUC__
#define HF_API __attribute__((visibility("default")))
#else
#define HF_API
#endif
#ifdef __cplusplus
extern "C" {
#endif
typedef enum hf_status {
    HF_OK = 0,
    HF_ERROR_INPUT = 1,
    HF_ERROR_POINT = 2,
    HF_ERROR_FILE = 3,
    HF_ERROR_MEMORY = 4,
    HF_STOPPED = 5
} hf_status;
HF_API const char *hf_version(void);
typedef struct hf_context hf_context;
typedef struct hf_calc hf_calc;
HF_API hf_context *hf_context_new(void);
HF_API void hf_context_free(hf_context *context);
HF_API hf_calc *hf_calc_new(hf_context *context);
HF_API void hf_calc_free(hf_calc *calc);
HF_API const char *hf_kernel(const hf_context *context);
HF_API const char *hf_message(const hf_calc *calc);
HF_API hf_status hf_set(hf_calc *calc, const char *name, const char *text);
HF_API hf_status hf_set_number(hf_calc *calc, const char *name, double value);
HF_API void hf_reset(hf_calc *calc);
HF_API void hf_copy_options(hf_calc *calc, const hf_calc *from);
HF_API int hf_option_id(const char *name);
HF_API hf_status hf_set_by_id(hf_calc *calc, int option, const char *text);
HF_API hf_status hf_set_number_by_id(hf_calc *calc, int option, double value);
HF_API hf_status hf_set_multiple_by_id(hf_calc *calc, int option, double multiple);
HF_API hf_status hf_parse_number(hf_calc *calc, int option, const char *text, double *value,
                                 int *is_multiple);
HF_API const char *hf_option_info(int option, const char *field);
HF_API int hf_option_applies(int option, const char *process);
HF_API const char *hf_option_suggest(const char *name);
HF_API hf_status hf_check(hf_calc *calc);
HF_API hf_status hf_compute(hf_calc *calc);
HF_API double hf_get(const hf_calc *calc, const char *key);
HF_API int hf_key_id(const char *key);
HF_API const char *hf_key_name(int key);
HF_API double hf_get_by_id(const hf_calc *calc, int key);
HF_API const double *hf_get_list(const hf_calc *calc, const char *key, size_t *count);
HF_API const char *hf_input(hf_calc *calc, const char *name);
HF_API const char *hf_warning(hf_calc *calc, int index);
HF_API const char *hf_warning_code(const hf_calc *calc, int index);
HF_API const char *hf_note(const hf_calc *calc, int index);
HF_API const char *hf_reference(hf_calc *calc, int index, const char *field);
HF_API const char *hf_json(hf_calc *calc);
typedef int hf_scan_step(hf_calc *calc, int worker, void *user);
HF_API hf_status hf_scan(hf_calc *calc, int threads, hf_scan_step *take, hf_scan_step *work,
                         hf_scan_step *emit, void *user);
HF_API int hf_cores(void);
HF_API hf_status hf_compute_array(hf_calc *calc, size_t points, size_t option_count,
                                  const int *options, const double *values, size_t key_count,
                                  const int *keys, double *results, int *statuses,
                                  unsigned *warnings, int threads);
HF_API hf_status hf_pdf_xf(hf_calc *calc, int parton, double x, double q, double *xf);
HF_API hf_status hf_pdf_alphas(hf_calc *calc, double q, double *alphas);
HF_API hf_status hf_pdf_info(hf_calc *calc, const char *key, const char **text);
HF_API hf_status hf_pdf_verify(hf_calc *calc);
HF_API const char *hf_pdf_folder(const hf_context *context, int index);
HF_API const char *hf_channel_name(const hf_calc *calc, int index);
HF_API hf_status hf_coefficient(hf_calc *calc, const char *channel, int order, int log_power,
                                double z, double *regular);
HF_API hf_status hf_coefficient_soft(hf_calc *calc, const char *channel, int order, int log_power,
                                     int plus, double *value);
#ifdef __cplusplus
}
#endif
#endif
