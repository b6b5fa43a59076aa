#include "gradients/gradients.h"

#include "api/evaluate.h"

/* The function that is this first derivative, or FUNCTION_COUNT. */
static function_id slope_of(function_id function) {
    switch (function) {
    case FUNCTION_loggamma:
    case FUNCTION_gammaln:
        return FUNCTION_digamma;
    case FUNCTION_cloggamma:
        return FUNCTION_cdigamma;
    case FUNCTION_logbarnesg:
    case FUNCTION_barnesgln:
        return FUNCTION_dlogbarnesg;
    case FUNCTION_clogbarnesg:
        return FUNCTION_cdlogbarnesg;
    default:
        return FUNCTION_COUNT;
    }
}

bool barnesg_internal_differentiate(const call *c, derivative_orders orders) {
    if (orders.in[0] < 0 || orders.in[0] > 1 || orders.in[1] || orders.in[2]) return false;
    call same = *c;
    if (orders.in[0]) same.function = slope_of(c->function);
    if (same.function == FUNCTION_COUNT) return false;
    environment saved = enter_default_environment();
    barnesg_internal_evaluate(&same);
    restore_environment(saved);
    return true;
}
