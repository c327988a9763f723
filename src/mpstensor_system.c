/* What the core finds on this computer. The help is in inst/mpstensor_system.m. */
#include "gateway/gateway.h"
#include "kernels/kernels.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    check_counts(&c, 0, 0, 1, "facts = mpstensor_system ()");
    const kernels *in_use = vector_kernels();
    plhs[0] = mxCreateStructMatrix(1, 1, 0, NULL);
    set_field(plhs[0], "threads", mxCreateDoubleScalar(run_threads(&c.run)));
    set_field(plhs[0], "memory", mxCreateDoubleScalar(usable_memory()));
    set_field(plhs[0], "kernels", mxCreateString(in_use ? in_use->name : "none"));
}
