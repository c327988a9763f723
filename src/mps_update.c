/* Gives a trained matrix product state more samples. The help is in inst/mps_update.m. */
#include "gateway/commands.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    retrain_command(&c, true, "[model, G] = mps_update (model, G, X, epsilon, ...)");
}
