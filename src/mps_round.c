/* Cuts a trained matrix product state. The help is in inst/mps_round.m. */
#include "gateway/commands.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    retrain_command(&c, false, "[model, G] = mps_round (model, G, epsilon, ...)");
}
